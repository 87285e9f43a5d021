'use client';
import { createPortal } from 'react-dom';
import { isolate } from '../../i18n/isolate';
import { TrayNote } from '../../internal/elements/tray-note';
import { useLabels } from '../../react/hooks/use-labels';
import { useComposerContext } from './composer-context';

/** Says that a command failed, for as long as its text is in the field. */
export function CommandFailure() {
  const { state, wiring } = useComposerContext('<ComposerRoot>');
  const { failure, dismissFailure } = wiring.commands;
  const t = useLabels();
  if (!failure || !state.tray || !state.text.includes(failure.text)) return null;
  const line = failure.publicMessage ?? t('commandFailed', { command: isolate(`/${failure.name}`) });
  return createPortal(<TrayNote lines={[line]} onDismiss={dismissFailure} />, state.tray);
}

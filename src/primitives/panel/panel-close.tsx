'use client';
import { forwardRef } from 'react';
import { CloseButton } from '../../internal/elements/close-button';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useRegistration } from '../../internal/hooks/use-registry';
import { usePanelContext, type OptionalPanel } from './use-panel';

export interface PanelCloseProps extends PartProps<'button'>, OptionalPanel {}

/** Closes a `Panel`, `Dock` or `BottomBar`. It is not drawn where there is nothing to close. */
export const PanelClose = forwardRef<HTMLButtonElement, PanelCloseProps>(function PanelClose(
  { optional, ...props },
  ref,
) {
  const panel = usePanelContext('<PanelClose>', optional);
  useRegistration(panel?.registerClose, true);
  if (!panel?.close) return null;
  return (
    <CloseButton
      ref={ref}
      collapses={panel.collapses}
      {...props}
      onClick={composeHandlers(props.onClick, panel.close)}
    />
  );
});

'use client';
import { forwardRef, useEffect, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { useIsHydrated, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { composerButtonStyles } from '../../internal/elements/button-styles';
import { ButtonPart } from '../../internal/elements/button-part';
import type { PartOptions } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLatest } from '../../internal/hooks/use-latest';
import { TrayNote } from '../../internal/elements/tray-note';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useComposer } from '../composer/use-composer';
import { findRecognition, joinWords, type Recognition } from './recognition';
import { DictateIcon } from '../../internal/elements/icons';

export interface DictationProps extends ComponentPropsWithoutRef<'button'>, PartOptions {}

/** Put it in a `Composer` to type by voice. It shows only where the browser has speech recognition. */
export const Dictation = forwardRef<HTMLButtonElement, DictationProps>(function Dictation(props, ref) {
  const t = useLabels();
  const { locale } = useSettings();
  const { text, setText, tray, disabled } = useComposer('<Dictation>');
  const latestText = useLatest(text);
  const listening = useRef<Recognition | undefined>(undefined);
  const [state, setState] = useState<'idle' | 'listening' | 'dictationBlocked' | 'dictationFailed'>('idle');

  // The microphone must not stay on once the message is sent, the thread changes or the panel closes.
  const moment = useOptionalChatSelector(
    ({ getState }) =>
      `${getState().threadId} ${getState().isOpen} ${getState().status === 'waiting'} ${getState().gate}`,
  );
  useEffect(() => () => listening.current?.abort(), [moment]);

  const Recognizer = useIsHydrated() && findRecognition();
  if (!Recognizer) return null;

  function start(recognition: Recognition) {
    const before = text;
    let written = before;
    Object.assign(recognition, {
      lang: locale ?? navigator.language,
      continuous: true,
      interimResults: true,
    });
    recognition.onresult = ({ results }) => {
      // The user has typed or sent since, and what they did stands.
      if (latestText.current !== written) return recognition.abort();
      written = Array.from(results, (result) => result[0]?.transcript ?? '').reduce(joinWords, before);
      const next = written;
      flushSync(() => setText(next));
    };
    recognition.onerror = ({ error }) => {
      if (error !== 'aborted' && error !== 'no-speech')
        setState(error.endsWith('not-allowed') ? 'dictationBlocked' : 'dictationFailed');
    };
    recognition.onend = () => {
      listening.current = undefined;
      setState((now) => (now === 'listening' ? 'idle' : now));
    };
    listening.current = recognition;
    setState('listening');
    recognition.start();
  }

  const toggle = () => (listening.current ? listening.current.stop() : start(new Recognizer()));
  const isListening = state === 'listening';
  return (
    <>
      <ButtonPart
        ref={ref}
        slotName="dictationButton"
        label={t('dictate')}
        icon={<DictateIcon aria-hidden {...part('cf:size-4')} />}
        look={composerButtonStyles({ active: isListening })}
        aria-pressed={isListening}
        disabled={disabled}
        data-state={isListening ? 'listening' : 'idle'}
        {...props}
        onClick={composeHandlers(props.onClick, toggle)}
      />
      {tray &&
        state !== 'idle' &&
        !isListening &&
        createPortal(<TrayNote lines={[t(state)]} onDismiss={() => setState('idle')} />, tray)}
    </>
  );
});

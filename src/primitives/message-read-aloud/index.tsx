'use client';
import { forwardRef, useEffect, useRef, useState } from 'react';
import { isSettled } from '../../core/history';
import { partsOf, textOf } from '../../core/to-message';
import { ReadAloudIcon, StopIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { windowOf } from '../../internal/focus/ancestors';
import { drawnText } from '../../internal/text/drawn-text';
import { useLabels } from '../../react/hooks/use-labels';
import { useIsHydrated, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { part } from '../../react/styling/use-slots';
import { ActionButton } from '../message/action-button';
import { useMessageRoot } from '../message/context';
import { speak } from './speak';

export type MessageReadAloudProps = PartProps<'button'>;

/** A `button` that reads a finished reply aloud, without its code blocks. It shows only where the browser can speak. */
export const MessageReadAloud = forwardRef<HTMLButtonElement, MessageReadAloudProps>(
  function MessageReadAloud(props, ref) {
    const { message } = useMessageRoot('<MessageReadAloud>');
    const t = useLabels();
    const { locale } = useSettings();
    const [state, setState] = useState<'idle' | 'speaking' | 'failed'>('idle');
    const stop = useRef<() => void>(undefined);

    // The voice must not go on once its Stop button is out of sight.
    const isOpen = useOptionalChatSelector(({ getState }) => getState().isOpen);
    useEffect(() => () => stop.current?.(), [isOpen, message.id]);

    const canSpeak = useIsHydrated() && Boolean(globalThis.speechSynthesis);
    const hasText = /\S/.test(textOf(partsOf(message)));
    if (!canSpeak || message.role !== 'assistant' || !isSettled(message) || !hasText) return null;

    function start(button: Element) {
      const row = button.closest('[data-confab="message"]') ?? button;
      const text = drawnText(row, { skip: '[data-confab="codeBlock"]' }) || drawnText(row);
      const lang = message.lang ?? locale ?? row.ownerDocument.documentElement.lang;
      setState('speaking');
      stop.current = speak(windowOf(row), text, lang, (end) => setState(end === 'failed' ? end : 'idle'));
    }

    const isSpeaking = state === 'speaking';
    return (
      <>
        <ActionButton
          ref={ref}
          slotName="readAloudButton"
          label={t(isSpeaking ? 'readAloudStop' : 'readAloud')}
          Icon={isSpeaking ? StopIcon : ReadAloudIcon}
          iconClass={isSpeaking ? 'cf:scale-75 cf:fill-current' : undefined}
          data-state={state}
          // Keeps the footer in sight.
          data-standing={state === 'idle' ? undefined : ''}
          onPress={({ currentTarget }) => (isSpeaking ? stop.current?.() : start(currentTarget))}
          {...props}
        />
        {state === 'failed' && (
          <span role="alert" {...part('cf:px-1 cf:text-xs cf:text-danger')}>
            {t('readAloudFailed')}
          </span>
        )}
      </>
    );
  },
);

'use client';
import { withoutRawMarkers } from '../../core/citations/raw-markers';
import type { MessageInput } from '../../core/message';
import { partsOf, textOf } from '../../core/to-message';
import { bubbleStyles } from '../../internal/elements/bubble-styles';
import { part } from '../../react/styling/use-slots';

/** A message's text, shown in place of `ChatMessage` while that is slow to load, or has failed to. */
export function PlainMessage({ message, visible }: { message: MessageInput; visible: boolean }) {
  const { role } = message;
  const text = textOf(partsOf(message));
  return (
    <div
      {...part(
        `cf:flex cf:pb-4 cf:whitespace-pre-wrap ${role === 'user' ? 'cf:justify-end' : ''} ${visible ? '' : 'cf:opacity-0'}`,
      )}
    >
      <div dir="auto" {...part(bubbleStyles({ role, density: 'comfortable' }))}>
        {message.label ?? (role === 'assistant' ? withoutRawMarkers(text) : text)}
      </div>
    </div>
  );
}

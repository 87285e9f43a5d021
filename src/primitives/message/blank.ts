import type { MessageInput, Part } from '../../core/message';
import { partsOf } from '../../core/to-message';

/** Whether a part has nothing to show. Reasoning may be only a signature, with no text. */
export function isBlank(part: Part, hidesReasoning = false): boolean {
  if (part.type === 'reasoning' && hidesReasoning) return true;
  return (part.type === 'text' || part.type === 'reasoning') && !/\S/.test(part.text);
}

export const isEmptyMessage = (message: MessageInput, hidesReasoning?: boolean) =>
  !message.choices?.length &&
  !/\S/.test(message.label ?? '') &&
  partsOf(message).every((part) => isBlank(part, hidesReasoning));

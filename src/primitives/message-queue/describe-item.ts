import type { QueueItem } from '../../core/chat/queue-types';
import { isolate } from '../../i18n/isolate';
import type { Translate } from '../../react/hooks/use-labels';

const EXCERPT_LENGTH = 60;

export const fileNamesOf = ({ parts }: QueueItem, t: Translate) =>
  parts.flatMap((part) => (part.type === 'file' ? part.name || t('file') : []));

export const textOf = (item: QueueItem, t: Translate) =>
  (item.label ?? item.content).trim() || fileNamesOf(item, t).join(', ');

/** The start of a text, to name a button or to be spoken. */
export function excerptOf(text: string): string {
  const letters = [...text.slice(0, 1000).replace(/\s+/g, ' ')];
  return isolate(letters.slice(0, EXCERPT_LENGTH).join('') + (letters.length > EXCERPT_LENGTH ? '…' : ''));
}

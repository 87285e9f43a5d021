import { mentionAt, WORD_CHARACTER, type Mention } from '../../core/chat/mentions';
import { parseCommand } from '../composer/parse-command';

/** The range of the text that a menu completes, from its `/` or `@` on. */
export interface Trigger {
  start: number;
  end: number;
  query: string;
}

/** A command is the first word of the text. */
export function findCommandTrigger(text: string, caret: number): Trigger | undefined {
  const query = parseCommand(text)?.name;
  if (query === undefined) return undefined;
  const end = query.length + 1;
  return caret > 0 && caret <= end ? { start: 0, end, query } : undefined;
}

const MAX_QUERY_LENGTH = 100;
/** An `@` and up to four words. A later `@` starts anew. */
const MENTION = /[@＠](?:[^\s@＠]+(?:[ \u3000][^\s@＠]*){0,3})?$/;

/** An `@` inside a word or a path, as in an address, is no mention. Nor is one that has been completed. */
export function findMentionTrigger(
  text: string,
  caret: number,
  mentions: readonly Mention[],
): Trigger | undefined {
  const typed = MENTION.exec(text.slice(Math.max(0, caret - MAX_QUERY_LENGTH - 1), caret))?.[0];
  if (!typed) return undefined;
  const start = caret - typed.length;
  const query = typed.slice(1);
  const previous = text.charAt(start - 1);
  if (WORD_CHARACTER.test(previous) || /[/@＠]/.test(previous)) return undefined;
  const completed = mentionAt(text, start, mentions);
  return completed && completed.label !== query ? undefined : { start, end: caret, query };
}

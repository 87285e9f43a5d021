import type { Message } from '../message';
import { isRecord } from '../message-fields';

/** Something that the user named with `@`. A message lists them in `metadata.mentions`. */
export interface Mention {
  id: string;
  /** What follows the `@` in the text. */
  label: string;
  /** Your own data, which is stored and sent as JSON. */
  data?: unknown;
}

/** An entry of the `@` menu. */
export interface MentionOption extends Mention {
  /** Shown beside the label in the menu. */
  description?: string;
}

/** A menu's entries: a list, or a search for what the user has typed. `signal` aborts once the answer is not wanted. */
export type MenuSource<Entry> =
  | readonly Entry[]
  | ((query: string, options: { signal: AbortSignal }) => readonly Entry[] | Promise<readonly Entry[]>);

/** A character that continues a word. Scripts that put no space after a name are left out. */
export const WORD_CHARACTER = /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}])[\p{L}\p{N}_]/u;

/** The well-formed mentions in a value that was stored, or came from a browser. */
export const toMentions = (list: unknown): Mention[] =>
  (Array.isArray(list) ? list : []).filter(
    (each): each is Mention =>
      isRecord(each) && typeof each.id === 'string' && typeof each.label === 'string',
  );

/** The mentions of a user's message. On a server they are the browser's claim, so check each `id` before you use it. */
export const mentionsOf = (message: Pick<Message, 'metadata'>): Mention[] =>
  toMentions(message.metadata?.mentions);

/** The mention whose `@` is at `index` of `text`. Of "Ann" and "Ann Lee", it is the longer. */
export function mentionAt(text: string, index: number, mentions: readonly Mention[]): Mention | undefined {
  const isWordAt = (at: number) => WORD_CHARACTER.test(text.charAt(at));
  if (isWordAt(index - 1)) return undefined;
  return mentions
    .filter(({ label }) => text.startsWith(label, index + 1) && !isWordAt(index + 1 + label.length))
    .sort((a, b) => b.label.length - a.label.length)[0];
}

/** Those of `mentions` that `text` still has, once each and in its order. */
export function mentionsIn(text: string, mentions: readonly Mention[] = []): Mention[] {
  if (!mentions.length) return [];
  return [
    ...new Set([...text.matchAll(/@/g)].flatMap(({ index }) => mentionAt(text, index, mentions) ?? [])),
  ];
}

/** The fields that give a message its mentions. With none, it gets no metadata. */
export const mentionFields = (mentions: readonly Mention[]) =>
  mentions.length ? { metadata: { mentions } } : undefined;

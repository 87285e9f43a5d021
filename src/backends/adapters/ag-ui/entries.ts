import type { Chunk } from '../../../core/chunk';
import { parseInput, parseJson } from '../../shared/json';

export interface TextEntry {
  kind: 'text' | 'reasoning';
  id: string;
  text: string;
  encryptedValue?: string;
}

export interface CallResult {
  messageId?: string;
  content: unknown;
  error?: string;
}

export interface CallEntry {
  kind: 'call';
  id: string;
  name: string;
  text: string;
  messageId?: string;
  encryptedValue?: string;
  ended?: boolean;
  remote?: boolean;
  result?: CallResult;
}

export interface ActivityEntry {
  kind: 'activity';
  id: string;
  name: string;
  content: unknown;
  /** The app has a component of this name. */
  isComponent: boolean;
}

/** Something that a run has made, kept so that it can be sent again after a retraction. */
export type Entry = TextEntry | CallEntry | ActivityEntry;

export const isCall = (entry: Entry): entry is CallEntry => entry.kind === 'call';

export function textChunk({ kind, id, encryptedValue }: TextEntry, text: string): Chunk {
  return { type: kind, id, text, providerData: { agUi: { messageId: id, encryptedValue } } };
}

export function callChunk({ id, name, text, messageId, encryptedValue, remote }: CallEntry): Chunk {
  const providerData = { agUi: { messageId, encryptedValue } };
  return { type: 'tool-call', id, name, input: parseInput(text), providerData, ...(remote && { remote }) };
}

export function resultChunk(id: string, { messageId, content, error }: CallResult): Chunk {
  const output = typeof content === 'string' ? (parseJson(content) ?? content) : content;
  const returnsSame =
    content !== '' && (typeof output === 'string' ? output : JSON.stringify(output)) === content;
  const providerData = { agUiResult: { messageId, ...(!returnsSame && { content }) } };
  return { type: 'tool-result', id, providerData, ...(error ? { error } : { output }) };
}

export function activityChunk({ id, name, content, isComponent }: ActivityEntry): Chunk {
  if (isComponent) return { type: 'component', id, name, props: content };
  return { type: 'metadata', metadata: { [`activity-${name}`]: content } };
}

/** The protocol marks no model steps. One starts with whatever follows a full set of results. */
export function startsStep(before: readonly Entry[]): boolean {
  const last = before.findLast(({ kind }) => kind !== 'activity');
  return last?.kind === 'call' && before.every((entry) => !isCall(entry) || entry.result);
}

export function chunksOf(entry: Entry): Chunk[] {
  if (entry.kind === 'activity') return [activityChunk(entry)];
  if (!isCall(entry)) return entry.text || entry.encryptedValue ? [textChunk(entry, entry.text)] : [];
  const { id, name, text, ended, result } = entry;
  if (!ended) return [{ type: 'tool-input', id, name, delta: text }];
  return result ? [callChunk(entry), resultChunk(id, result)] : [callChunk(entry)];
}

import type { Chunk } from '../../../core/chunk';
import { parseInput, parseJson } from '../../shared/json';
import { nest } from '../../shared/nest';
import { planChunks, planOfCall } from '../../shared/plans';

/** The subagent that made an entry, and the call that its work goes under. */
export interface Owner {
  subagentRunId: string;
  parentId: string;
}

export interface TextEntry {
  kind: 'text' | 'reasoning';
  id: string;
  owner?: Owner;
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
  /** It stands for a subagent that no call started. */
  standIn?: boolean;
  owner?: Owner;
  result?: CallResult;
}

export interface ActivityEntry {
  kind: 'activity';
  id: string;
  name: string;
  content: unknown;
  /** The app has a component of this name. */
  isComponent: boolean;
  owner?: Owner;
}

/** Something that a run has made, kept so that it can be sent again after a retraction. */
export type Entry = TextEntry | CallEntry | ActivityEntry;

export const isCall = (entry: Entry): entry is CallEntry => entry.kind === 'call';

export const chunkOf = ({ owner }: Entry, chunk: Chunk) => nest(chunk, owner?.parentId);

const attribution = ({ owner }: Entry) => owner && { subagentRunId: owner.subagentRunId };

export function textChunk(entry: TextEntry, text: string): Chunk {
  const { kind, id, encryptedValue } = entry;
  const agUi = { messageId: id, encryptedValue, ...attribution(entry) };
  return chunkOf(entry, { type: kind, id, text, providerData: { agUi } });
}

export function callChunks(entry: CallEntry): Chunk[] {
  const { id, name, text, messageId, encryptedValue, remote, standIn } = entry;
  const providerData = {
    agUi: { messageId, encryptedValue, ...attribution(entry), ...(standIn && { standIn }) },
  };
  const input = parseInput(text);
  const call: Chunk = { type: 'tool-call', id, name, input, providerData, ...(remote && { remote }) };
  return [call, ...planOfCall(name, input)].map((chunk) => chunkOf(entry, chunk));
}

export function resultChunk(id: string, { messageId, content, error }: CallResult): Chunk {
  const output = typeof content === 'string' ? (parseJson(content) ?? content) : content;
  const returnsSame =
    content !== '' && (typeof output === 'string' ? output : JSON.stringify(output)) === content;
  const providerData = { agUiResult: { messageId, ...(!returnsSame && { content }) } };
  return { type: 'tool-result', id, providerData, ...(error ? { error } : { output }) };
}

export function activityChunks(entry: ActivityEntry): Chunk[] {
  const { id, name, content, isComponent } = entry;
  if (isComponent) return [chunkOf(entry, { type: 'component', id, name, props: content })];
  const plan = /^plan$/i.test(name) ? planChunks(id, content) : [];
  return [
    { type: 'metadata', metadata: { [`activity-${name}`]: content } },
    ...plan.map((chunk) => chunkOf(entry, chunk)),
  ];
}

/** It is a subagent's work, or stands for a subagent. */
export const isSubagents = (entry: Entry) => Boolean(entry.owner ?? (isCall(entry) && entry.standIn));

/** The protocol marks no model steps. One starts with whatever follows a full set of results. */
export function startsStep(entries: readonly Entry[]): boolean {
  const before = entries.filter((entry) => !isSubagents(entry));
  const last = before.findLast(({ kind }) => kind !== 'activity');
  return last?.kind === 'call' && before.every((entry) => !isCall(entry) || entry.result);
}

export function chunksOf(entry: Entry): Chunk[] {
  if (entry.kind === 'activity') return activityChunks(entry);
  if (!isCall(entry)) return entry.text || entry.encryptedValue ? [textChunk(entry, entry.text)] : [];
  const { id, name, text, ended, result } = entry;
  if (!ended) return [chunkOf(entry, { type: 'tool-input', id, name, delta: text })];
  return [...callChunks(entry), ...(result ? [resultChunk(id, result)] : [])];
}

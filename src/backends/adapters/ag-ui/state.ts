import { applyPatch, createPatch, type Operation, type Pointer } from 'rfc6902';
import { warn } from '../../../core/dev';
import type { Message } from '../../../core/message';
import { hash } from '../../shared/hash';
import { continuedReply, stored } from '../../shared/history';
import { isObject } from '../../shared/json';
import type { StateData } from './types';

/** Up to this many characters of JSON, a state is stored whole. */
const SMALL_STATE = 1_000;

const dataOf = (message: Pick<Message, 'providerData'>) => stored<StateData>(message, 'agUi');

/** The state of an AG-UI agent after the last of `messages`, or `undefined` if it has not run. */
export function agUiState(messages: readonly Pick<Message, 'providerData'>[]): unknown {
  const records = messages.map(dataOf);
  const start = records.findLastIndex(({ state }) => state !== undefined);
  const patch = records.slice(start + 1).flatMap(({ statePatch }) => statePatch ?? []);
  if (!patch.length) return records[start]?.state;
  const state: unknown = structuredClone(records[start]?.state ?? {});
  if (applyPatch(state, patch).some(Boolean)) {
    warn("Part of the agent's state is missing, because a reply that held it is not in the conversation.");
  }
  return state;
}

/** The library finds the shortest edit of a list, which takes quadratic time. This compares by position. */
function diffLists(before: unknown, after: unknown, pointer: Pointer): Operation[] | void {
  if (!Array.isArray(before) || !Array.isArray(after)) return;
  const pathOf = (index: number) => `${pointer.toString()}/${index}`;
  const changes = after.flatMap((value: unknown, index): Operation[] =>
    index < before.length
      ? createPatch(before[index], value, diffLists).map((each) => ({
          ...each,
          path: pathOf(index) + each.path,
        }))
      : [{ op: 'add', path: pathOf(index), value }],
  );
  const removals = before
    .slice(after.length)
    .map((): Operation => ({ op: 'remove', path: pathOf(after.length) }));
  return [...changes, ...removals];
}

function compact(before: unknown, state: unknown): StateData {
  const { length } = JSON.stringify(state) ?? '';
  if (before === undefined || length <= SMALL_STATE) return { state };
  const statePatch = createPatch(before, state, diffLists);
  return JSON.stringify(statePatch).length < length ? { statePatch } : { state };
}

function hashKeys(given: unknown): Record<string, string> {
  const entries = Object.entries(isObject(given) ? given : { '': given }).filter(
    ([, value]) => value !== undefined,
  );
  return Object.fromEntries(
    entries.map(([key, value]) => [key, hash(JSON.stringify(value) ?? '').slice(0, 8)]),
  );
}

const lastGiven = (messages: readonly Message[]) =>
  messages.map((message) => dataOf(message).given).findLast(Boolean);

/** Lays over the agent's state the keys of `body.state` that the app has changed since it was last sent. */
function applyGiven(state: unknown, given: unknown, old: StateData['given'], hashes: Record<string, string>) {
  if (state === undefined) return given ?? {};
  const changed = Object.keys({ ...old, ...hashes }).filter((key) => old && old[key] !== hashes[key]);
  if (!changed.length) return state;
  if (!isObject(state) || !isObject(given)) return given;
  return { ...state, ...Object.fromEntries(changed.map((key) => [key, given[key]])) };
}

/** The state that a run starts with, and the way for its reply to store each state that follows. */
export function startState(history: readonly Message[], bodyState: unknown) {
  const reply = continuedReply(history);
  const earlier = history.filter((message) => message !== reply);
  const before = agUiState(earlier);
  const old = lastGiven(history);
  const hashes = bodyState === undefined ? (old ?? {}) : hashKeys(bodyState);
  const given = JSON.stringify(hashes) === JSON.stringify(lastGiven(earlier)) ? undefined : hashes;
  // As JSON, so that no patch holds a value that storage would change.
  const state: unknown = JSON.parse(
    JSON.stringify(applyGiven(reply ? agUiState(history) : before, bodyState, old, hashes)),
  );
  return {
    state,
    toStateData: (next: unknown): StateData => ({ ...compact(before, next), ...(given && { given }) }),
  };
}

import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import { isTool } from '../../../core/history';
import { createId, createUuid } from '../../../core/id';
import type { Message } from '../../../core/message';
import { allParts } from '../../../core/nested-parts';
import { agentEvents, hasComponent, type AgentOptions } from '../../shared/agent-options';
import { recordIfWorks, withFallback } from '../../shared/fallback';
import { fieldsOf, forModel } from '../../shared/graph-interrupts';
import { continuedReply } from '../../shared/history';
import { toFunction } from '../../shared/model/function-tool';
import { perSession } from '../../shared/per-session';
import { answer, lastInterrupts, type Answers } from './answers';
import { isFromGraph, isGraphEvent } from './lang-graph';
import { readRun } from './read';
import { startState } from './state';
import type { AgentEvent, Interrupt } from './types';
import { toWireMessages } from './write';

/** How often a graph that asks again after a no is told no again. */
const MAX_DECLINES = 5;

/** What the server last waited for in a thread. After an edit, the branch that shows no longer says. */
const waitingIn = perSession(() => ({ interrupts: [] as Interrupt[] }));

const toContext = ([description, value]: [string, unknown]) =>
  value === undefined
    ? []
    : { description, value: typeof value === 'string' ? value : JSON.stringify(value) };

const wasLeftUnfinished = ({ status, parts }: Message) =>
  ['error', 'stopped', 'interrupted'].includes(status) ||
  parts.some((part) => isTool(part) && part.state === 'interrupted');

/** One call of the backend. It is a single run, unless an earlier turn has left something in the way. */
export async function* send(config: AgentOptions, history: readonly Message[], options: SendOptions) {
  const movedTo = history.map(({ providerData }) => providerData?.agUiThread).findLast(Boolean);
  let threadId = movedTo ?? options.threadId ?? createUuid();
  let isGraph = false;
  const waiting = waitingIn(options, {}, `${config.url} ${options.threadId}`);
  const { state, toStateData } = startState(history, config.body?.state);
  const lastReply = history.findLast(({ role }) => role === 'assistant');

  async function* eventsFor(body: object) {
    for await (const event of agentEvents<AgentEvent>(config, { body }, options)) {
      isGraph ||= isGraphEvent(event);
      yield event;
    }
  }

  function run({ resume, command, resumed, allowed }: Answers, open: Interrupt[], messages = history) {
    const sent = toWireMessages(messages, resumed);
    const props = options.options ?? config.body?.forwardedProps ?? {};
    const body = {
      ...config.body,
      threadId,
      runId: createId(),
      messages: sent,
      tools: forModel(options.tools).map(toFunction),
      context: Object.entries(options.context ?? {}).flatMap(toContext),
      state,
      forwardedProps: command ? { ...fieldsOf(props), command } : props,
      resume,
    };
    return readRun(eventsFor(body), {
      state,
      toStateData,
      open,
      onInterrupts: (interrupts) => (waiting.interrupts = interrupts),
      sent,
      earlier: allParts(continuedReply(messages)?.parts ?? []),
      resumed,
      allowed,
      tools: options.tools,
      isComponentName: (name) => hasComponent(options, name),
    });
  }

  /** LangGraph's adapter only adds to its thread, so a message there that the model refuses stays for good. */
  function runInNewThread() {
    if (!isGraph || !lastReply || !wasLeftUnfinished(lastReply)) return undefined;
    threadId = createUuid();
    return recordIfWorks(run(answer([]), []), { type: 'metadata', providerData: { agUiThread: threadId } });
  }

  /** A graph takes no message while it waits, and ignores one that comes with an answer. So a no goes first, unseen. */
  async function declineGraph(interrupts: Interrupt[]) {
    const answered = history.slice(0, lastReply ? history.indexOf(lastReply) + 1 : 0);
    for (let count = 0; interrupts.length && count < MAX_DECLINES; count++) {
      const chunks = run(answer(interrupts), [], answered);
      while (!(await chunks.next()).done);
      ({ interrupts } = waiting);
    }
  }

  /** Runs past interrupts that were left unanswered. The server refuses a list that it is not waiting on. */
  async function* runPast(
    [interrupts, ...others]: Interrupt[][],
    open: Interrupt[],
  ): AsyncGenerator<Chunk, void> {
    if (!interrupts) return yield* withFallback(run(answer([]), open), runInNewThread);
    if (!interrupts.some(isFromGraph)) {
      return yield* withFallback(run(answer(interrupts), open), () => runPast(others, open));
    }
    // If the graph fails on the no, the next run shows its interrupt again.
    await declineGraph(interrupts).catch(() => options.signal.throwIfAborted());
    yield* runPast(others, []);
  }

  const { open, calls } = lastInterrupts(history);
  if (calls) return yield* run(answer(open, calls), open);
  const elsewhere = waiting.interrupts.filter(({ id }) => !open.some((each) => each.id === id));
  const lists = [open, elsewhere].filter((list) => list.length > 0);
  yield* runPast(lists, lists[0] ?? []);
}

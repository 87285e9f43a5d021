import type { ChatOptions } from '../chat/types';
import { consume } from '../consume';
import type { SendMessage, SendOptions } from '../contract';
import { ChatError, toChatError } from '../errors';
import { closeTools, historyFor, isFirstTurn, isTool, needsUser } from '../history';
import type { Message, MessageStatus } from '../message';
import { createPacer } from './pacing';
import { createTimer } from './timing';
import { buildReply } from './build-reply';
import { createToolCalls, type ToolAnswer } from '../tools/tool-calls';

const DEFAULT_MAX_ROUNDS = 10;

/** What a turn needs from its chat. */
export interface TurnHost<TurnOptions> {
  options: () => ChatOptions<TurnOptions>;
  messages: () => readonly Message[];
  sendOptions: (signal: AbortSignal) => SendOptions<TurnOptions>;
  /** Replaces the message that has this one's id. */
  publish: (reply: Message) => void;
  paused: (reply: Message) => void;
  /** For a failure that does not end the reply. */
  onError: (error: ChatError) => void;
  ended: (reply: Message, error?: ChatError) => void;
}

/** Carries one reply to its end, through however many backend calls and tool calls that takes. */
export function createTurn<TurnOptions>(
  host: TurnHost<TurnOptions>,
  initial: Message,
  /** Read once, at the first call, so that every round of the reply has the same. */
  getTurnOptions: () => TurnOptions | undefined,
  /** Takes the backend's place in the first call. */
  replay?: SendMessage,
) {
  const controller = new AbortController();
  const { signal } = controller;
  let reply = initial;
  let stream: ReturnType<typeof buildReply> | undefined;
  let turn: { options: TurnOptions | undefined } | undefined;
  let replaces: Message | undefined;
  let calling = false;
  let rounds = 0;
  let over = false;
  let release = () => {};
  const endedOrPaused = new Promise<void>((resolve) => (release = resolve));

  const timer = createTimer();
  timer.adopt(initial);

  function publish(next: Message) {
    reply = timer.stamp(next);
    host.publish(reply);
  }

  const pacer = createPacer(() => {
    if (!stream) return;
    publish(stream.snapshot());
    if (!over) calls.watch();
  });

  const calls = createToolCalls({
    signal,
    threadId: host.sendOptions(signal).threadId,
    tools: () => host.options().tools ?? [],
    isOver: () => over,
    reply: () => reply,
    publish,
    advance,
    onError: host.onError,
  });

  function end(status: MessageStatus, error?: ChatError) {
    if (over) return;
    over = true;
    pacer.cancel();
    const last = stream?.end() ?? reply;
    stream = undefined;
    reply = timer.stamp({ ...last, status, parts: closeTools(last.parts) });
    if (error)
      reply.error = { code: error.code, publicMessage: error.publicMessage, retryAfter: error.retryAfter };
    if (status !== 'complete' || calls.isBusy()) controller.abort();
    host.ended(reply, error);
    release();
  }

  async function request() {
    // Waiting first lets every component of the same commit register its tools.
    await undefined;
    const { tools = [], components = [] } = host.options();
    const [toolList, componentList] = await Promise.all(
      [tools, components].map((list) =>
        list.length ? Promise.all(list.map((item) => item.declare())) : undefined,
      ),
    );
    if (over) return;

    const { contextMode, maxReplyLength } = host.options();
    const sendMessage = replay ?? host.options().sendMessage;
    replay = undefined;
    if (!sendMessage) throw new TypeError('This chat has no backend. Give it a `sendMessage` function.');
    const history = historyFor(host.messages(), reply);
    const hasContext = contextMode !== 'first-message' || isFirstTurn(history, reply.id);
    const folding = buildReply(reply, {
      maxLength: maxReplyLength,
      isLocalTool: (name) => tools.some((tool) => tool.name === name),
    });
    stream = folding;
    const chunks = sendMessage(history, {
      ...host.sendOptions(signal),
      ...(!hasContext && { context: undefined }),
      tools: toolList,
      components: componentList,
      ...(!turn && replaces && { replaces }),
      ...(turn ??= { options: getTurnOptions() }),
    });
    await consume(chunks, signal, (chunk) => {
      folding.apply(chunk);
      return pacer.request();
    });
    if (over) return;
    pacer.cancel();
    reply = folding.end();
    stream = undefined;
    if (!reply.parts.some(isTool)) return;
    // The token limit cut the last call short, and would do so again.
    if (reply.finishReason === 'length' && reply.parts.at(-1)?.type === 'tool') return end('complete');
    publish(reply);
    await calls.start();
  }

  function call() {
    const { maxRounds = DEFAULT_MAX_ROUNDS } = host.options();
    if (rounds++ >= maxRounds) {
      const message = `The reply took ${maxRounds} rounds of tool calls. Raise \`maxRounds\` to allow more.`;
      return end('error', new ChatError(message, { code: 'too-many-rounds' }));
    }
    calling = true;
    request().then(
      () => {
        calling = false;
        advance();
      },
      (thrown) => end('error', toChatError(thrown)),
    );
  }

  /** Decides what comes next, whenever a call ends, a tool finishes or the user answers. */
  function advance() {
    if (over || calling) return;
    const waiting = needsUser(reply.parts);
    if (!waiting && !calls.isBusy() && !calls.hasUnsentResults()) return end('complete');

    const status = waiting ? 'paused' : 'streaming';
    const changed = status !== reply.status;
    if (waiting) rounds = 0;
    else if (!calls.isBusy()) call();
    if (over) return;
    if (changed) publish({ ...reply, status });
    if (changed && waiting && !over) host.paused(reply);
    if (waiting) release();
  }

  return {
    replyId: initial.id,
    /** Resolves when the reply first ends or pauses. */
    endedOrPaused,
    start(replaced?: Message) {
      replaces = replaced;
      call();
    },
    /** The reply with every chunk so far, published or not. */
    reply: () => (stream ? timer.stamp(stream.snapshot()) : reply),
    /** A replay comes all at once, so its steps keep the times of the reply that it replaces. */
    keepTimesOf: timer.adopt,
    moveTo: (next: TurnHost<TurnOptions>) => void (host = next),
    stop: () => end('stopped'),
    /** Ends the turn and leaves its reply as it is, because the chat no longer shows it. */
    discard() {
      [over, stream] = [true, undefined];
      controller.abort();
      release();
    },
    /** Makes way for a new message. A reply that was only waiting for the user has nothing cut short. */
    supersede: () => end(reply.status === 'paused' && !calls.isBusy() ? 'complete' : 'stopped'),
    answer: (callId: string, answer: ToolAnswer) => calls.answer(callId, answer, Boolean(stream)),
  };
}

export type Turn<TurnOptions> = ReturnType<typeof createTurn<TurnOptions>>;

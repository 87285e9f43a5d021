import type { ChatRequestOptions } from 'ai';
import { createChat } from '../core/chat/create-chat';
import { latestReply } from '../core/chat/conversation';
import { returnToDraft } from '../core/chat/draft';
import { asEdited } from '../core/chat/message-queue';
import type { ChatHandle, ChatInternals } from '../core/chat/types';
import { toChatError } from '../core/errors';
import { isTool } from '../core/history';
import type { Message } from '../core/message';
import type { ToolAnswer } from '../core/tools/tool-calls';
import { createTurnOptions } from '../core/turn/turn-options';
import { followSdk } from './follow-sdk';
import { sdkIdOf } from './message-view';
import { createRequests } from './requests';
import type { SdkChat } from './sdk-chat';
import { checkOptions, refuseThreads, unsupportedActions } from './unsupported';

/** A chat whose messages are the SDK's. The draft, the panel and the options stay with an ordinary chat. */
export function createHandle<TurnOptions extends object>(
  first: SdkChat,
  onClear: () => (() => void) | undefined,
) {
  const local = createChat<TurnOptions>();
  const { store, checkAndSend, onMessage, countUnread } = local.internals.core;
  const { queue } = local.internals;
  const turnOptions = createTurnOptions<TurnOptions>(() => local.getOptions().turnOptions);
  /** What the newest `send` was given. The SDK makes its message's id, which is not known until it is shown. */
  let newestOptions: TurnOptions | undefined;

  const requests = createRequests({
    sdk: () => follower.sdk(),
    onStop: () => follower.markStopped(),
    onRestart: () => follower.clearOutcome(),
    onEnd: store.notify,
    onError: (thrown) => local.reportError(toChatError(thrown)),
  });

  const follower: ReturnType<typeof followSdk> = followSdk(first, {
    store,
    heldAnswers: requests.held,
    onSent(question) {
      turnOptions.remember(question.id, newestOptions);
      newestOptions = undefined;
      onMessage(question);
    },
    onReply(reply) {
      // The page has yet to give this call its output, and the next message would close it.
      if (reply.parts.some((part) => isTool(part) && part.state === 'running')) queue.hold();
      if (reply.status !== 'stopped') countUnread(reply);
      if (reply.status !== 'paused') onMessage(reply);
    },
    onError(error) {
      requests.closeEarlier();
      local.reportError(error);
    },
  });
  local.subscribe(() => follower.setComponents(local.getOptions().components?.map(({ name }) => name) ?? []));

  /** The request for a turn that answers the last question before the message `id`, or the last of all. */
  function requestFor(id?: string): ChatRequestOptions {
    const { messages } = store.get();
    const end = messages.findIndex((message) => message.id === id);
    const questions = messages.slice(0, end < 0 ? undefined : end + 1).filter(({ role }) => role === 'user');
    return toRequest({ ...turnOptions.resolve(questions.at(-1)?.id) }, questions.length === 1);
  }

  function toRequest(options: object, isFirstTurn: boolean): ChatRequestOptions {
    const hasContext = isFirstTurn || local.getOptions().contextMode !== 'first-message';
    const context = hasContext && local.getSendOptions(new AbortController().signal).context;
    return { body: { ...(context && { context }), ...options } };
  }

  function answer(callId: string, given: ToolAnswer) {
    const call = latestReply(store.get().messages)
      ?.parts.filter(isTool)
      .findLast(({ id }) => id === callId);
    if (call?.state !== 'awaiting-approval' && call?.state !== 'running') return;
    requests.answer({ call, answer: given, options: requestFor() });
    if (requests.held().length) follower.refresh();
  }

  function stop() {
    requests.stop();
    follower.markStopped();
    queue.hold();
  }

  function clear() {
    const startThread = onClear();
    if (!startThread) {
      store.set({ ...returnToDraft(asEdited(store.get().queue), store.get()), queue: [] });
      return void requests.clear();
    }
    requests.stop();
    queue.hold();
    startThread();
  }

  function start(message: Message, given: TurnOptions | undefined, options: object) {
    newestOptions = given;
    const isFirstTurn = !store.get().messages.some(({ role }) => role === 'user');
    return requests.send(message, toRequest(options, isFirstTurn));
  }

  const send: ChatHandle<TurnOptions>['send'] = (input, given) =>
    checkAndSend(input, async (message) => {
      const options = { ...turnOptions.resolve(undefined), ...given };
      if (queue.add(message, () => options)) turnOptions.remember(message.id, given);
      else await start(message, given, options);
    });

  queue.setSender({
    send: (message, options) => start(message, turnOptions.given(message.id), options as object),
    // By then React has shown how the last request ended, and whether the SDK has gone on by itself.
    claim: (_, take) => void setTimeout(take, 0, true),
    isRunning: requests.isRunning,
  });

  async function retry() {
    const { status, messages } = store.get();
    const hasEnded = status === 'idle' || status === 'error';
    if (hasEnded && messages.some(({ role }) => role === 'user')) await requests.retry(requestFor());
  }

  const internals: ChatInternals<TurnOptions> = {
    ...local.internals,
    // With no branches, only a thumb can change what is shown.
    thread: {
      ...local.internals.thread,
      send,
      retry,
      stop,
      show: ({ messages }) => follower.setFeedback(messages),
    },
    external: {
      edit: (id, input, given) =>
        checkAndSend(input, (message) => {
          turnOptions.remember(id, given);
          return requests.edit(id, message, requestFor(id));
        }),
      regenerate: (id) => requests.regenerate(sdkIdOf(id, follower.sdk()), requestFor(id)),
    },
  };
  // Not enumerable, since in development React reads every field of a prop.
  Object.defineProperty(internals, 'lifecycle', { get: refuseThreads, enumerable: false });

  const handle: ChatHandle<TurnOptions> = {
    ...local,
    ...unsupportedActions,
    isExternal: true,
    internals,
    send,
    stop,
    retry,
    clear,
    dispose() {
      requests.stop();
      queue.hold();
    },
    approveTool: (callId) => answer(callId, { type: 'approve' }),
    declineTool: (callId) => answer(callId, { type: 'decline' }),
    submitTool: (callId, output) => answer(callId, { type: 'submit', output }),
    setOptions: (options) => local.setOptions(checkOptions(options)),
    addOptions(options) {
      const layer = local.addOptions(checkOptions(options));
      return { ...layer, update: (next) => layer.update(checkOptions(next)) };
    },
    reset() {
      clear();
      local.reset();
      follower.forget();
      turnOptions.clear();
    },
  };

  return {
    handle,
    update(sdk: SdkChat) {
      if (sdk.id !== follower.sdk().id || sdk.status === 'error') requests.dropHeld();
      follower.update(sdk);
      requests.answerHeld();
    },
  };
}

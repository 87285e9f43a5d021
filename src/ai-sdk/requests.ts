import type { ChatRequestOptions, UIMessage } from 'ai';
import { writeFile } from '../backends/adapters/ai-sdk/files-and-sources';
import { mentionsOf } from '../core/chat/mentions';
import type { Message } from '../core/message';
import { isRecord } from '../core/message-fields';
import { hasOpenCall, withAnswers, type CallAnswer } from './answer-call';
import { closeReply } from './close-reply';
import { isUiTool, type UiPart } from './read-tool-part';
import { isStillStreaming } from './read-ui-message';
import { isBusy, type SdkChat } from './sdk-chat';

interface RequestsHost {
  /** As React last rendered it. */
  sdk: () => SdkChat;
  /** A running reply is about to be stopped. */
  onStop: () => void;
  /** The last reply is about to be continued or replaced. */
  onRestart: () => void;
  /** A request has ended, which a render may have shown already. */
  onEnd: () => void;
  onError: (thrown: unknown) => void;
}

type HeldAnswer = CallAnswer & { options: ChatRequestOptions };

const isApproval = ({ call }: CallAnswer) => Boolean(call.approval);

function toUiParts({ parts, content, label }: Message): UiPart[] {
  const files = parts.filter((part) => part.type === 'file').map(writeFile) as UiPart[];
  const text = {
    type: 'text',
    text: content,
    ...(label && { providerMetadata: { confab: { label } } }),
  } as const;
  return content ? [...files, text] : files;
}

/** Changes the SDK's messages as they are now, which a render may not have seen yet. Returns the result. */
function change(sdk: SdkChat, update: (messages: UIMessage[]) => UIMessage[]): UIMessage[] {
  let result = sdk.messages;
  sdk.setMessages((messages) => (result = update(messages)));
  return result;
}

/** Closes the replies before the message `id`, or all of them. */
const closeReplies = (sdk: SdkChat, id?: string) =>
  change(sdk, (messages) => {
    const end = id === undefined ? messages.length : messages.findIndex((message) => message.id === id);
    return messages.flatMap((message, index) => (index < end ? closeReply(message) : message));
  });

/** What a retry keeps: everything up to the last call that may have run, so that none runs twice. */
function keptForRetry(reply: UIMessage): UiPart[] {
  const mayHaveRun = (part: UiPart) => isUiTool(part) && !part.providerExecuted && !isStillStreaming(part);
  return reply.parts.slice(0, reply.parts.findLastIndex(mayHaveRun) + 1);
}

/** Starts the SDK's requests, one at a time. */
export function createRequests(host: RequestsHost) {
  /** The chat that a request from here is running in. React may not have rendered its status yet. */
  let running: { id: string } | undefined;
  let stopping: Promise<void> | undefined;
  /**
   * Answers that the SDK does not have yet. It would write over one that came while the reply streamed. An approval
   * also waits for the other calls of its step, so that it is sent once, from here, whatever `sendAutomaticallyWhen` is.
   */
  let held: readonly HeldAnswer[] = [];
  const isRunning = () => running?.id === host.sdk().id || isBusy(host.sdk());

  function stop() {
    held = [];
    if (!isRunning()) return;
    host.onStop();
    const stopped = host
      .sdk()
      .stop()
      .catch(host.onError)
      .finally(() => stopping === stopped && (stopping = undefined));
    stopping = stopped;
  }

  function answerHeld() {
    const answers = held;
    const shown = host.sdk().messages.at(-1);
    if (isRunning() || !shown || !answers.length) return;
    if (answers.every(isApproval) && hasOpenCall(withAnswers(shown, answers))) return;

    let isReady = false;
    change(host.sdk(), (messages) => {
      const reply = messages.at(-1);
      const answered = reply && withAnswers(reply, answers);
      held = [];
      if (!reply || !answered || answered === reply) return messages;
      isReady = !hasOpenCall(answered);
      if (isReady) return [...messages.slice(0, -1), answered];
      held = answers.filter(isApproval);
      const outputs = answers.filter((answer) => !isApproval(answer));
      return [...messages.slice(0, -1), withAnswers(reply, outputs)];
    });
    if (isReady) void run((sdk) => sdk.sendMessage(undefined, answers.at(-1)?.options));
  }

  /** Stops any reply first: the SDK would let both write. */
  async function run(request: (sdk: SdkChat) => Promise<void> | void): Promise<void> {
    const sdk = host.sdk();
    stop();
    // Another request may have begun during the wait.
    while (stopping) {
      await stopping;
      if (running?.id === sdk.id) stop();
    }
    const own = (running = { id: sdk.id });
    try {
      await request(sdk);
    } catch (thrown) {
      host.onError(thrown);
    }
    if (running === own) running = undefined;
    answerHeld();
    host.onEnd();
  }

  const regenerate = (messageId: string | undefined, options: ChatRequestOptions) =>
    run((sdk) => {
      host.onRestart();
      closeReplies(sdk, messageId);
      return sdk.regenerate({ ...options, messageId });
    });

  return {
    stop,
    isRunning,
    answerHeld,
    held: () => held,
    dropHeld: () => void (held = []),
    regenerate,

    answer(answer: HeldAnswer) {
      held = [...held, answer];
      answerHeld();
    },

    /** The app's own `sendMessage` closes nothing. If it failed for that, the next one must not. */
    closeEarlier() {
      const { messages } = host.sdk();
      const question = messages.findLastIndex(({ role }) => role === 'user');
      const isOpen = (message: UIMessage) => closeReply(message)[0] !== message;
      if (messages.slice(0, Math.max(0, question)).some(isOpen))
        closeReplies(host.sdk(), messages[question]?.id);
    },

    send: (message: Message, options: ChatRequestOptions) =>
      run((sdk) => {
        closeReplies(sdk);
        return sdk.sendMessage({ parts: toUiParts(message), metadata: message.metadata }, options);
      }),

    /** Gives a user's message the text of `edited`. Its other parts stay. */
    edit: (messageId: string, edited: Message, options: ChatRequestOptions) =>
      run((sdk) => {
        host.onRestart();
        const old = closeReplies(sdk, messageId).find(({ id }) => id === messageId);
        const others =
          old?.parts.filter((part) => part.type !== 'text' || part.providerMetadata?.confab?.id) ?? [];
        const text = edited.content ? [{ type: 'text' as const, text: edited.content }] : [];
        const kept = old?.metadata;
        const metadata = isRecord(kept) && kept.mentions ? { ...kept, mentions: mentionsOf(edited) } : kept;
        return sdk.sendMessage({ messageId, parts: [...others, ...text], metadata }, options);
      }),

    retry(options: ChatRequestOptions): Promise<void> {
      const last = host.sdk().messages.at(-1);
      const reply = last?.role === 'assistant' ? last : undefined;
      const parts = reply ? keptForRetry(reply) : [];
      if (!reply || !parts.length) return regenerate(reply?.id, options);
      return run((sdk) => {
        host.onRestart();
        change(sdk, (messages) => [...messages.slice(0, -1), { ...reply, parts }]);
        closeReplies(sdk);
        return sdk.sendMessage(undefined, options);
      });
    },

    clear: () =>
      run((sdk) => {
        sdk.setMessages([]);
        sdk.clearError();
      }),
  };
}

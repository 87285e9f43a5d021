import { isWriting } from '../core/chat/is-writing';
import { latestReply, statusOf } from '../core/chat/conversation';
import { EMPTY_DRAFT } from '../core/chat/draft';
import type { ChatState } from '../core/chat/types';
import type { ChatError } from '../core/errors';
import type { Message } from '../core/message';
import type { Store } from '../core/store';
import { createPacer } from '../core/turn/pacing';
import type { CallAnswer } from './answer-call';
import { createMessageView, lastReplyId } from './message-view';
import { isBusy, readSdkError, type SdkChat } from './sdk-chat';

interface FollowHost {
  store: Store<ChatState>;
  /** Answers that are shown before the SDK has them. */
  heldAnswers: () => readonly CallAnswer[];
  onSent: (question: Message) => void;
  /** The reply has ended or paused. */
  onReply: (reply: Message) => void;
  onError: (error: ChatError) => void;
}

type Drafts = Pick<ChatState, 'draft' | 'draftFiles' | 'draftMentions' | 'editDrafts' | 'queue'>;
const NO_DRAFTS: Drafts = { ...EMPTY_DRAFT, editDrafts: {}, queue: [] };

/** Keeps the store's messages, status and error in step with the SDK's. */
export function followSdk(first: SdkChat, { store, ...host }: FollowHost) {
  let sdk = first;
  let components: readonly string[] = [];
  const view = createMessageView();
  /** The drafts and queues of the threads that are not open. */
  const drafts = new Map<string, Drafts>();
  const pacer = createPacer(publish);

  function announce(before: ChatState) {
    const { messages, status } = store.get();
    const question = messages.findLast(({ role }) => role === 'user');
    const reply = latestReply(messages);
    const wasWriting = isWriting(before);
    if (isWriting({ status })) {
      const known = before.messages.findLast(({ id }) => id === question?.id);
      if (question && known?.content !== question.content) host.onSent(question);
    } else if (reply && wasWriting) host.onReply(reply);
  }

  function show(changes?: Partial<ChatState>) {
    pacer.cancel();
    const shown = store.get().messages;
    const read = view.read(sdk, components, host.heldAnswers());
    const isSame = read.length === shown.length && read.every((message, index) => message === shown[index]);
    store.set({ messages: isSame ? shown : read, status: statusOf(latestReply(read)), ...changes });
  }

  function publish(changes?: Partial<ChatState>) {
    const before = store.get();
    show(changes);
    announce(before);
  }

  /** Marks the last reply with the SDK's error, if it has one. */
  function readFailure(): ChatError | undefined {
    if (sdk.status !== 'error') return undefined;
    const error = readSdkError(sdk.error, sdk.messages.at(-1)?.role === 'assistant');
    const { code, publicMessage, retryAfter } = error;
    view.mark(lastReplyId(sdk), { outcome: { status: 'error', error: { code, publicMessage, retryAfter } } });
    return error;
  }

  function switchThread() {
    const { threadId, draft, draftFiles, draftMentions, editDrafts, queue } = store.get();
    drafts.set(threadId, { draft, draftFiles, draftMentions, editDrafts, queue });
    show({ threadId: sdk.id, unread: 0, error: readFailure(), ...(drafts.get(sdk.id) ?? NO_DRAFTS) });
  }

  const clearOutcome = () => view.mark(lastReplyId(sdk), { outcome: undefined });

  show({ threadId: sdk.id, error: readFailure() });

  return {
    sdk: () => sdk,
    clearOutcome,
    refresh: () => publish(),

    update(next: SdkChat) {
      const before = sdk;
      sdk = next;
      if (next.id !== before.id) return switchThread();
      if (next.messages === before.messages && next.status === before.status && next.error === before.error)
        return;
      // Tokens are drawn once a frame, and outside React's commit, where the list may not flush them.
      if (isBusy(before) && isBusy(next)) return void pacer.request();
      if (next.status === 'error' && before.status === 'error' && next.error === before.error)
        return publish();
      if (isBusy(next) || before.status === 'error') clearOutcome();
      const error = readFailure();
      publish({ error });
      if (error) host.onError(error);
    },

    setComponents(names: readonly string[]) {
      if (names.join() === components.join()) return;
      components = names;
      if (isBusy(sdk)) void pacer.request();
      else publish();
    },

    markStopped() {
      // A request that React has not rendered yet has no reply to mark.
      if (!isBusy(sdk) && store.get().status !== 'paused') return;
      view.mark(lastReplyId(sdk), { outcome: { status: 'stopped' } });
      publish();
    },

    setFeedback(messages: readonly Message[]) {
      for (const { id, feedback } of messages)
        if (feedback !== view.marksOf(id)?.feedback) view.mark(id, { feedback });
      publish();
    },

    /** The user has gone. */
    forget() {
      view.forget();
      drafts.clear();
      store.set({ threadId: sdk.id });
    },
  };
}

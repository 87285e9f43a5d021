import type { Message } from '../message';
import type { Lifecycle } from './lifecycle';
import type { ChatState } from './types';

/** Returns a `getState` that also shows the messages that wait for their thread. */
export function withWaitingMessages(
  getState: () => ChatState,
  lifecycle: Pick<Lifecycle, 'phase' | 'waitingMessages'>,
) {
  // Subscribers compare by identity, so the result is kept until either part changes.
  let last: { state: ChatState; waiting: readonly Message[]; shown: ChatState } | undefined;
  return (): ChatState => {
    const [state, waiting] = [getState(), lifecycle.waitingMessages()];
    if (!waiting.length) return state;
    if (last?.state !== state || last.waiting !== waiting) {
      // Under the thread that is being left, they would seem to have been sent to it.
      const { messages, queue } = lifecycle.phase() === 'switching' ? { messages: [], queue: [] } : state;
      last = { state, waiting, shown: { ...state, queue, messages: [...messages, ...waiting] } };
    }
    return last.shown;
  };
}

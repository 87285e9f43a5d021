import type { Message } from '../message';
import type { ChatState } from './types';

/** Returns a `getState` that shows the messages that wait for their thread after the others. */
export function withWaitingMessages(getState: () => ChatState, getWaiting: () => readonly Message[]) {
  // Subscribers compare by identity, so the result is kept until either part changes.
  let last: { state: ChatState; waiting: readonly Message[]; shown: ChatState } | undefined;
  return (): ChatState => {
    const [state, waiting] = [getState(), getWaiting()];
    if (!waiting.length) return state;
    if (last?.state !== state || last.waiting !== waiting)
      last = { state, waiting, shown: { ...state, messages: [...state.messages, ...waiting] } };
    return last.shown;
  };
}

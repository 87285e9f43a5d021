import type { ChatState } from '../chat/types';
import type { Store } from '../store';
import type { Person } from './user';

const nextChange = (store: Store<ChatState>) =>
  new Promise<void>((resolve) => {
    const stop = store.subscribe(() => (stop(), resolve()));
  });

/** Makes `call` once the gates are passed. Resolves to `false` if the person whose `signal` it is leaves first. */
export async function pastGates(
  store: Store<ChatState>,
  person: Person,
  signal: AbortSignal,
  call: (signal: AbortSignal) => Promise<void> | undefined,
): Promise<boolean> {
  person.sync();
  while (!signal.aborted) {
    if (store.get().gate) {
      await nextChange(store);
      continue;
    }
    const term = person.term();
    try {
      await call(term);
      return true;
    } catch (thrown) {
      // Signing in replaces the session that the call was waiting on, so it is made again.
      if (!term.aborted) throw thrown;
    }
  }
  return false;
}

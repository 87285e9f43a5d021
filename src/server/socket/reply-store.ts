/** Where finished replies wait, in case their turn is sent again. A Keyv instance fits. */
export interface ReplyStore {
  get: (key: string) => string | undefined | Promise<string | undefined>;
  /** `lifetime` is in milliseconds. */
  set: (key: string, reply: string, lifetime: number) => unknown;
}

const MAX_CHARACTERS = 32_000_000;

/** Evicts the oldest replies first, when they expire or there are too many. */
export function memoryReplies(): ReplyStore {
  const replies = new Map<string, { reply: string; until: number }>();
  let characters = 0;

  function forget(key: string) {
    const found = replies.get(key);
    if (found) characters -= key.length + found.reply.length;
    replies.delete(key);
  }

  function sweep() {
    for (const [key, { until }] of replies) {
      if (until > Date.now() && characters <= MAX_CHARACTERS) return;
      forget(key);
    }
  }

  return {
    get(key) {
      sweep();
      // Lifetimes differ, so an expired entry may still be behind a live one.
      const found = replies.get(key);
      return found && found.until > Date.now() ? found.reply : undefined;
    },
    set(key, reply, lifetime) {
      forget(key);
      replies.set(key, { reply, until: Date.now() + lifetime });
      characters += key.length + reply.length;
      sweep();
    },
  };
}

/** Turns callbacks into a stream. What was pushed before the end is still read. */
export function createQueue<Item>() {
  let items: Item[] = [];
  let ending: { error?: unknown } | undefined;
  let wake = () => {};

  return {
    push(item: Item) {
      if (!ending) items.push(item);
      wake();
    },
    /** With an `error`, the reader throws it. */
    end(error?: unknown) {
      ending ??= { error };
      wake();
    },
    async *read(): AsyncGenerator<Item> {
      while (items.length || !ending) {
        if (!items.length) await new Promise<void>((resolve) => (wake = resolve));
        const batch = items;
        items = [];
        yield* batch;
      }
      if (ending.error) throw ending.error;
    },
  };
}

export type Queue<Item> = ReturnType<typeof createQueue<Item>>;

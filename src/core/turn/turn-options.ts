const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

/** Remembers what `send` was given with each message. It is never stored, since it need not be JSON. */
export function createTurnOptions<TurnOptions>(defaults: () => Partial<TurnOptions> | undefined) {
  const sentWith = new Map<string | undefined, TurnOptions>();
  return {
    remember: (id: string, given?: TurnOptions) => void (given !== undefined && sentWith.set(id, given)),
    given: (id: string) => sentWith.get(id),
    clear: () => sentWith.clear(),
    /** The options for a turn that answers the message `id`. */
    resolve(id: string | undefined): TurnOptions | undefined {
      const [under, given] = [defaults(), sentWith.get(id)];
      if (given === undefined) return under as TurnOptions | undefined;
      return isPlainObject(under) && isPlainObject(given) ? { ...under, ...given } : given;
    },
  };
}

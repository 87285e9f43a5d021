/** A value that is worked out from others, and may be kept under `key` to save doing that again. */
export interface Derivation {
  key: string;
  prefixes: readonly string[];
  /** Gets the values under each of `prefixes`. */
  compute: (...values: string[][]) => string | undefined;
}

/** Text under string keys. It is all that a store in the browser needs. */
export interface KeyValues {
  /** The values of every key that starts with `prefix`. */
  values: (prefix: string) => Promise<string[]>;
  /** Sets `key` to any text that `change` returns, and sets or deletes `others`, as one step where that is possible. */
  update: (
    key: string,
    change: (text?: string) => string | undefined,
    others: [key: string, text?: string][],
  ) => Promise<void>;
  delete: (prefix: string) => Promise<void>;
  /** A store that is short of room leaves this out. One that has it returns `values` in the order of their keys. */
  cache?: {
    /** The values from the key `first` to the key `last`. */
    between: (first: string, last: string) => Promise<string[]>;
    /** Computes and keeps each value in one step, so that none outlives its source. */
    derive: (derivations: readonly Derivation[]) => Promise<(string | undefined)[]>;
  };
}

/** Each step is a JSON string, so no id can be mistaken for the start of another. */
export const keyOf = (...steps: string[]) =>
  `confab:${steps.map((step) => `${JSON.stringify(step)}:`).join('')}`;

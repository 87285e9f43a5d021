export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The parsed value, or `undefined` when `text` is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text) as unknown;
  } catch {
    return undefined;
  }
}

/** A call's arguments. No text means no arguments; broken JSON stays text, for the chat to refuse. */
export const parseInput = (text: string): unknown => (text.trim() ? (parseJson(text) ?? text) : {});

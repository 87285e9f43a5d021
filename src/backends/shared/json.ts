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

/** A call's arguments. No text, `null` and `""` mean none; broken JSON stays text, for the chat to refuse. */
export function parseInput(text: string): unknown {
  if (['', 'null', '""'].includes(text.trim())) return {};
  const input = parseJson(text) ?? text;
  // Some servers encode the object twice.
  const inner = typeof input === 'string' && parseJson(input);
  return isObject(inner) ? inner : input;
}

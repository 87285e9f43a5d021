import type { EmbedOptions } from './types';

/** A CSS length from a number of pixels or from text. Anything else gives `undefined`. */
export function parseLength(value: unknown): string | undefined {
  const length = /^[\d.]+$/.test(`${value}`) ? `${value}px` : `${value}`;
  return /\d/.test(length) && CSS.supports('padding-top', length) ? length : undefined;
}

/** One length, two with a space between, or `{ x, y }`. */
export function parseOffset(value: unknown) {
  // A space next to an operator is inside a length, as in `calc(1px + 2px)`.
  const [first, second = first, extra] = `${value}`.trim().split(/(?<![-+*/,])\s+(?![-+*/)])/);
  const { x, y } = typeof value === 'object' ? (value as Record<string, unknown>) : { x: first, y: second };
  const given = [x, y].filter((each) => each !== undefined);
  if (!extra && given.length && given.every(parseLength)) return { x: parseLength(x), y: parseLength(y) };
}

/** The offset of options that have been parsed. */
export const offsetOf = ({ offset }: EmbedOptions) => (offset ?? {}) as { x?: string; y?: string };

import type { Node as MdastNode } from 'mdast';

/** A node of either tree. */
export type Node = Pick<MdastNode, 'type' | 'position'>;

/** These are NaN for a node that a transform created, so that every comparison with it fails. */
export const startOf = (node: Node) => node.position?.start.offset ?? NaN;
export const endOf = (node: Node) => node.position?.end.offset ?? NaN;

export const lineStart = (source: string, offset: number) =>
  offset > 0 ? source.lastIndexOf('\n', offset - 1) + 1 : 0;

export function lineEnd(source: string, offset: number): number {
  const end = source.indexOf('\n', offset);
  return end < 0 ? source.length : end;
}

/** The text before a node on its first line: indents, and the markers of quotes and lists. */
export const prefixOf = (source: string, node: Node) =>
  source.slice(lineStart(source, startOf(node)), startOf(node));

/** Several times faster than `startsWith` on long strings, because equality compares memory in bulk. */
export const extendsText = (text: string, earlier: string) => text.slice(0, earlier.length) === earlier;

/** How many characters two texts start with in common. */
export function sharedLength(one: string, other: string): number {
  let [low, high] = [0, Math.min(one.length, other.length)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (one.slice(low, middle) === other.slice(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Whether a cut before `offset` would split a character in two. */
export const isLowSurrogate = (text: string, offset: number) => /[\udc00-\udfff]/.test(text.charAt(offset));

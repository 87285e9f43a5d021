import type { MessageInput, SourcePart } from '../message';

/** What a marker says of its source: its number in the list, or names that it may go by, the surest first. */
export interface Reference {
  number?: number;
  names?: readonly string[];
  excerpt?: string;
}

export interface Cited {
  source: SourcePart;
  /** Its place in the list under the reply, from 1. */
  number: number;
  excerpt?: string;
}

export const sourcesOf = ({ parts = [] }: Pick<MessageInput, 'parts'>) =>
  parts.filter((part) => part.type === 'source');

/** The index of the source whose `id`, or else `url` or `title`, is one of `names`. It is -1 for none. */
export function findSource(sources: readonly SourcePart[], names: readonly string[]): number {
  for (const field of ['id', 'url', 'title'] as const) {
    for (const name of names) {
      const index = sources.findIndex((source) => source[field] === name);
      if (index >= 0) return index;
    }
  }
  return -1;
}

/** The sources that `references` lead to, each once. */
export function resolve(references: readonly Reference[], sources: readonly SourcePart[]): Cited[] {
  const cited = new Map<number, Cited>();
  for (const { names = [], number = findSource(sources, names) + 1, excerpt } of references) {
    const source = sources[number - 1];
    if (source && !cited.has(number)) cited.set(number, { source, number, excerpt });
  }
  return [...cited.values()];
}

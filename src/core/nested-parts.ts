import type { Part } from './message';

/** How many calls deep a sub-agent's work is nested. Deeper work is put beside its call. */
export const MAX_NESTING = 5;

export const nestedIn = (part: Part): readonly Part[] =>
  part.type === 'tool' && Array.isArray(part.parts) ? (part.parts as Part[]) : [];

/** Every part at any depth, each call before the work that is nested in it. */
export const allParts = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => [part, ...allParts(nestedIn(part))]);

/** Maps every part at any depth. A call whose nested parts all come back unchanged keeps its identity. */
export const mapParts = (parts: readonly Part[], change: (part: Part) => Part): Part[] =>
  parts.map((part) => {
    const before = nestedIn(part);
    const after = mapParts(before, change);
    const changed = change(part);
    return after.every((each, index) => each === before[index])
      ? changed
      : ({ ...changed, parts: after } as Part);
  });

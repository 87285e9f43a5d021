import { twMerge } from 'tailwind-merge';

/**
 * Lets `inner` replace the Tailwind classes of `outer` that it conflicts with. Classes are compared
 * in pairs, so that none is dropped for a neighbour in its own string.
 */
export function overrideClasses(outer?: string, inner?: string): string | undefined {
  if (!outer || !inner) return outer || inner;
  const winners = inner.trim().split(/\s+/);
  const kept = outer
    .trim()
    .split(/\s+/)
    .filter((name) => winners.every((winner) => twMerge(name, winner) !== winner));
  return [...kept, ...winners].join(' ');
}

const PRIMES = [0x01000193, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f];

/**
 * 32 hex digits that stand for `text`. It is not cryptographic: `crypto.subtle` is missing on plain http pages.
 * Stored threads depend on its results, so it must not change.
 */
export function hash(text: string): string {
  const words = PRIMES.map((prime) => {
    let word = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) {
      word = Math.imul(word ^ text.charCodeAt(index), prime);
      word ^= word >>> 15;
    }
    return (word >>> 0).toString(16).padStart(8, '0');
  });
  return words.join('');
}

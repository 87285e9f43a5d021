import { applyPatch, type Operation } from 'rfc6902';
import { warn } from '../../../core/dev';

/** Applies a JSON Patch to a copy of `value`. If any operation fails, none applies. */
export function patched(value: unknown, patch: unknown, what: string): unknown {
  // The library changes things in place, so it could not replace the root without a box around it.
  const box = { root: structuredClone(value ?? {}) };
  let failure: unknown;
  try {
    const operations = (patch as (Operation & { from?: string })[]).map((operation) => ({
      ...operation,
      path: `/root${operation.path}`,
      from: `/root${operation.from ?? ''}`,
    }));
    failure = applyPatch(box, operations).find(Boolean);
  } catch (thrown) {
    failure = thrown;
  }
  if (!failure) return box.root;
  warn(`Skipped a patch to the agent's ${what}, which stays as it was. ${String(failure)}`);
  return value;
}

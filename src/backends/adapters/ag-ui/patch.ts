import { applyPatch, type Operation } from 'rfc6902';
import { warn } from '../../../core/dev';

/** Applies a JSON Patch to a copy of `value`. If any operation fails, none applies. */
export function patched(value: unknown, patch: unknown, what: string): unknown {
  // The library changes things in place, so it can replace the root only inside a wrapper.
  const wrapper = { root: structuredClone(value ?? {}) };
  let failure: unknown;
  try {
    const operations = (patch as (Operation & { from?: string })[]).map((operation) => ({
      ...operation,
      path: `/root${operation.path}`,
      from: `/root${operation.from ?? ''}`,
    }));
    failure = applyPatch(wrapper, operations).find(Boolean);
  } catch (thrown) {
    failure = thrown;
  }
  if (!failure) return wrapper.root;
  warn(`Skipped a patch to the agent's ${what}, which stays as it was. ${String(failure)}`);
  return value;
}

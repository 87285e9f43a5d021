import type { SendOptions } from '../../core/contract';

/**
 * Keeps one value for each person and address. It must live in a module and not in a backend, which
 * a host may make anew on each render. `fallback` is the owner when a call comes with no session.
 */
export function perSession<Value>(create: () => Value) {
  const owners = new WeakMap<object, Map<string, Value>>();
  return ({ session }: SendOptions, fallback: object, address: string): Value => {
    const values = owners.get(session ?? fallback) ?? new Map<string, Value>();
    const value = values.get(address) ?? create();
    owners.set(session ?? fallback, values.set(address, value));
    return value;
  };
}

/** A controller that also aborts with the call or its session. Abort it when done, to stop listening. */
export function linkedAbortController({ signal, session }: Partial<SendOptions>): AbortController {
  const controller = new AbortController();
  for (const outer of [signal, session?.signal]) {
    if (outer?.aborted) controller.abort(outer.reason);
    outer?.addEventListener('abort', () => controller.abort(outer.reason), { signal: controller.signal });
  }
  return controller;
}

/** Waits for work that others share, and leaves it running if this caller gives up. */
export function unlessAborted<Result>(options: SendOptions, work: Promise<Result>): Promise<Result> {
  const controller = linkedAbortController(options);
  return new Promise<Result>((resolve, reject) => {
    const stop = () => reject(controller.signal.reason);
    if (controller.signal.aborted) stop();
    controller.signal.addEventListener('abort', stop);
    work.then(resolve, reject);
  }).finally(() => controller.abort());
}

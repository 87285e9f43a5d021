import fc from 'fast-check';
import { test, vi } from 'vitest';
import { createModel } from './model';

/** How often each step of the model is taken. */
const WEIGHTS = {
  ...{ send: 6, type: 2, reply: 4, edit: 1, regenerate: 1, branch: 1 },
  ...{ new: 2, open: 3, search: 1, reload: 3 },
  ...{ push: 3, disconnect: 1, reconnect: 1 },
  ...{ handover: 2, mark: 2, refuse: 1 },
  ...{ grant: 2, withdraw: 1, changeUser: 1 },
  ...{ answer: 10, fail: 3, tick: 2, deliver: 2, settle: 3 },
};

const QUEUE_WEIGHTS = {
  ...WEIGHTS,
  send: 14,
  reply: 8,
  settle: 8,
  resume: 3,
  resumeBoth: 2,
  stop: 2,
  editQueued: 3,
  removeQueued: 1,
};

const stepOf = (weights) =>
  fc.record({
    name: fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name))),
    tab: fc.nat(1),
    pick: fc.nat(20),
  });

const seed = Number(process.env.FUZZ_SEED ?? 2026);
const numRuns = Number(process.env.FUZZ_RUNS ?? 200);

test.each([
  ['wait', WEIGHTS],
  ['queue', QUEUE_WEIGHTS],
])(
  'with %s, no sequence of actions, faults and delays loses, doubles or misfiles a message, and none survives an erase',
  { timeout: Math.max(60_000, numRuns * 200) },
  async (whileBusy, weights) => {
    const steps = fc.array(stepOf(weights), { minLength: 1, maxLength: 60, size: 'max' });
    const property = fc.asyncProperty(fc.boolean(), steps, async (hasConsent, taken) => {
      try {
        const model = await createModel({ hasConsent, whileBusy });
        for (const each of taken) await model.perform(each);
        await model.check();
      } finally {
        vi.unstubAllGlobals();
      }
    });
    await fc.assert(property, { seed, numRuns });
  },
);

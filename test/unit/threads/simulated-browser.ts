// A browser in which the test decides when each storage request, timer and message between tabs happens.
import { AsyncLocalStorage } from 'node:async_hooks';
import { localStorageStore } from 'confab-ui/threads';
import { vi } from 'vitest';
import { nextTask } from '../../support/chat';
import { createWebStorage } from './support';

/** The page that the running code belongs to. It follows promises, so each tab sees its own sessionStorage. */
const current = new AsyncLocalStorage();
const page = () => current.getStore();
/** Longer timers are time limits, which a slow request must not reach by accident. */
const LONGEST_TICK_MS = 10_000;

/** Call `vi.unstubAllGlobals()` when done. */
export function simulateBrowser(entries?) {
  const local = createWebStorage(entries);
  const disk = createWebStorage();
  const timers = new Set();
  const channels = new Set();
  const locks = [];
  let broadcasts = [];
  let requests = [];

  function defineArea(name, pick) {
    vi.stubGlobal(name, undefined);
    // What a closed page still does has no effect.
    const get = () => (page()?.isClosed ? createWebStorage() : pick(page()));
    Object.defineProperty(globalThis, name, { get, configurable: true });
  }
  defineArea('localStorage', (owner) => owner?.local ?? local);
  defineArea('sessionStorage', (owner) => owner?.session);

  function grantLocks() {
    for (const lock of locks.filter((each) => each === locks.find(({ name }) => name === each.name))) {
      lock.start?.();
      lock.start = undefined;
    }
  }

  function release(isReleased) {
    locks.splice(0, locks.length, ...locks.filter((lock) => !isReleased(lock)));
    grantLocks();
  }

  async function request(name, work) {
    const lock = { name, page: page() };
    if (lock.page.isClosed) return new Promise(() => {});
    await new Promise((start) => (locks.push(Object.assign(lock, { start })), grantLocks()));
    return work().finally(() => release((each) => each === lock));
  }

  const globals = {
    document: {},
    navigator: { locks: { request } },
    addEventListener: (name, listener) => name === 'pagehide' && page().onHide.add(listener),
    removeEventListener: (_, listener) => page().onHide.delete(listener),
    setTimeout(run, ms = 0) {
      const timer = { run, ms, page: page() };
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer) => timers.delete(timer),
    BroadcastChannel: class {
      constructor(name) {
        channels.add(Object.assign(this, { name, page: page() }));
      }
      postMessage(data) {
        const others = [...channels].filter((other) => other !== this && other.name === this.name);
        if (!this.page.isClosed) broadcasts.push(...others.map((to) => ({ to, data })));
      }
      close() {
        channels.delete(this);
      }
    },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);

  const real = localStorageStore();
  const slow =
    (method) =>
    (...args) =>
      new Promise((resolve, reject) => {
        const perform = () => current.run({ local: disk }, () => real[method](...args));
        const isRead = method === 'read' || method === 'list';
        // A read sees the store as it was when asked, however late its answer comes.
        const early = isRead && perform();
        // It rejects if it is cancelled, and may never be answered.
        if (early) early.catch(() => {});
        const entry = {
          method,
          isRead,
          args,
          page: page(),
          perform: () => early || perform(),
          resolve,
          reject,
        };
        if (!page().isClosed) requests.push(entry);
      });

  function take(entry) {
    requests = requests.filter((each) => each !== entry);
    return entry;
  }

  const browser = {
    local,
    disk,
    store: {
      isLocal: true,
      ...Object.fromEntries(['list', 'read', 'write', 'remove', 'clear'].map((name) => [name, slow(name)])),
    },
    requests: (method?) => requests.filter((entry) => !method || entry.method === method),
    everythingStored: (...sessions) => JSON.stringify([local, disk, sessions]),

    async answer(entry) {
      entry.resolve(take(entry).perform());
      await nextTask();
    },

    /** A write may take effect although its answer is a failure. */
    async fail(entry, { takesEffect = false } = {}) {
      if (takesEffect && !entry.isRead) await entry.perform();
      take(entry).reject(new Error('The store failed.'));
      await nextTask();
    },

    async deliver() {
      for (const { to, data } of broadcasts.splice(0))
        if (channels.has(to) && !to.page.isClosed) current.run(to.page, () => to.onmessage?.({ data }));
      await nextTask();
    },

    async tick(longest = LONGEST_TICK_MS) {
      for (const timer of [...timers].filter(({ ms }) => ms <= longest))
        if (timers.delete(timer) && !timer.page.isClosed) current.run(timer.page, timer.run);
      await nextTask();
    },

    /** Lets everything happen, until nothing more does. */
    async settle() {
      await nextTask();
      for (let round = 0; round < 200; round++) {
        if (requests.length) await Promise.all(requests.map(browser.answer));
        else if (broadcasts.length) await browser.deliver();
        else if ([...timers].some(({ ms }) => ms <= LONGEST_TICK_MS)) await browser.tick();
        else return;
      }
      throw new Error('The tabs never come to rest.');
    },

    /** Pass the `session` of a closed page to reload its tab. */
    openPage(session = createWebStorage()) {
      const opened = { session, onHide: new Set(), isClosed: false };
      return {
        session,
        owns: (entry) => entry.page === opened,
        run: (action) => current.run(opened, action),
        /** Its unanswered requests are lost, unless `writesLand`. A page that `crashes` gets no `pagehide`. */
        async close({ writesLand = false, crashes = false } = {}) {
          if (!crashes) current.run(opened, () => opened.onHide.forEach((listener) => listener()));
          opened.isClosed = true;
          for (const entry of requests.filter((each) => each.page === opened).map(take))
            if (writesLand) await entry.perform();
          broadcasts = broadcasts.filter(({ to }) => to.page !== opened);
          release((lock) => lock.page === opened);
          await nextTask();
        },
      };
    },
  };
  return browser;
}

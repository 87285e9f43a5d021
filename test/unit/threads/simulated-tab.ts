import { createThreads } from 'confab-ui/threads';
import { manual } from 'confab-ui/testing';
import { afterEach, beforeEach, vi } from 'vitest';
import { startChat } from '../../support/chat';
import { simulateBrowser } from './simulated-browser';

/** A fresh browser for each test of the file. */
export function browserForEachTest() {
  const browser = {};
  beforeEach(() => void Object.assign(browser, simulateBrowser()));
  afterEach(() => void vi.unstubAllGlobals());
  return browser;
}

/** A server that pushes, and on each connection replays what followed `lastPushId`. */
export function pushServer() {
  const lines = manual();
  let pushed = [];
  const isFor = (user) => (message) => message.user === user;
  const send = (line, { user, ...message }) => line.push({ type: 'message', message });
  const linesOf = (user) =>
    lines.calls.filter(
      ({ isDropped, options }) => !isDropped && !options.signal.aborted && options.identity?.id === user,
    );
  return {
    hellos: () => lines.calls.map(({ options }) => options),
    connect(options) {
      const stream = lines([], options);
      const line = lines.calls.at(-1);
      const theirs = pushed.filter(isFor(options.identity?.id));
      line.push({ type: 'status', state: 'connected' });
      theirs
        .slice(theirs.findIndex(({ id }) => id === options.lastPushId) + 1)
        .forEach((each) => send(line, each));
      return stream;
    },
    /** Its id is its text. */
    push(id, { threadId, user } = {}) {
      const message = { id, role: 'assistant', content: id, author: { name: 'Desk' }, threadId, user };
      pushed.push(message);
      for (const line of linesOf(user)) send(line, message);
    },
    notify: (event, user?) => linesOf(user).forEach((line) => line.push(event)),
    /** Open connections hear nothing more. */
    drop: () => lines.calls.forEach((line) => (line.isDropped = true)),
    forget: (user) => void (pushed = pushed.filter((message) => message.user !== user)),
  };
}

/** A chat with threads in a page of the simulated browser. Every method of `chat` and `threads` runs in that page. */
export function openSimulatedTab(
  browser,
  { server, session, threadStore = browser.store, storageKey = 'test', ...options } = {},
) {
  const page = browser.openPage(session);
  const inPage = (object) =>
    new Proxy(object, {
      get: (target, name) =>
        typeof target[name] === 'function'
          ? (...args) => page.run(() => target[name](...args))
          : target[name],
    });
  const backend = Object.assign(manual(), server && { connect: server.connect }, options.extras);
  const world = page.run(() => startChat({ sendMessage: backend, ...options }));
  const chat = inPage(world.chat);
  const threads = inPage(page.run(() => createThreads(world.chat, { storageKey, threadStore })));
  if (server) chat.connect();

  return {
    ...{ ...world, page, chat, threads, backend },
    phase: () => world.chat.internals.lifecycle.phase(),
    contents: () => chat.getState().messages.map(({ content }) => content),
    titles: () => threads.getState().threads.map(({ title }) => title),

    /** Sends `text`, has the backend answer, and lets storage catch up. */
    async say(text, answer = `Re ${text}`) {
      void chat.send(text);
      await browser.settle();
      backend.calls.at(-1).push(answer);
      backend.calls.at(-1).end();
      await browser.settle();
      return chat.getState().threadId;
    },

    /** Storage has yet to answer the new page. */
    async reload(changes = {}, how?) {
      await page.close(how);
      return openSimulatedTab(browser, {
        server,
        threadStore,
        storageKey,
        ...options,
        ...changes,
        session: page.session,
      });
    },
  };
}

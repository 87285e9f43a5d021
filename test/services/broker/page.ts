import { remote, sessionTokens, webSocket } from 'confab-ui/backends';
import { createThreads, localStorageStore } from 'confab-ui/threads';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { liveChat, quick } from '../../support/http-socket';

/** A person's chat behind a load balancer. Its next request or socket goes to `page.server`. */
export function openPage(transport, person, server) {
  const unload = new AbortController();
  const session = sessionTokens({ token: person });
  const url = 'http://127.0.0.1/';
  const route = (_, init) =>
    fetch(page.server.url, { ...init, signal: AbortSignal.any([init.signal, unload.signal]) });
  class Routed extends WebSocket {
    constructor() {
      super(page.server.url);
    }
  }
  const live = liveChat(
    transport === 'http'
      ? remote({ url, session, resume: true, fetch: route })
      : webSocket({ url, session, ...quick, WebSocket: Routed }),
  );
  let threads;

  const page = {
    ...live,
    server,
    shows: (content, status = 'streaming') => expect.poll(live.last).toMatchObject({ content, status }),
    /** Saves the conversation, for `reloadOnto`. It needs `stubBrowser`. */
    save() {
      threads = createThreads(live.chat, { threadStore: localStorageStore(), storageKey: person });
      onTestFinished(threads.dispose);
      return page;
    },
    /** As in a browser, the old page's request is broken and it sends no stop. */
    async reloadOnto(next) {
      const saved = () => Object.entries(localStorage).filter(([key]) => key.includes(person));
      await expect.poll(() => saved().join()).toContain(live.last().content);
      threads.dispose();
      unload.abort();
      live.chat.dispose();
      return openPage(transport, person, next).save();
    },
    /** The socket drops, and the next one reaches `next`. */
    moveTo(next) {
      const left = page.server;
      page.server = next;
      left.dropSockets();
    },
    async connected() {
      live.connect();
      await expect.poll(live.state).toBe('connected');
      return page;
    },
  };
  return page;
}

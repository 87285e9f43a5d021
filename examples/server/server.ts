import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Identity } from 'confab-ui/core';
import { WebSocketServer } from 'ws';
import { createApp } from './app';
import { createChatService, MAX_TURN_BYTES } from './chat';
import { codeRoutes } from './codes';
import type { Config } from './config';
import { openFiles } from './files';
import { createMailer } from './mail';
import { createModel } from './model';
import { createSessions } from './sessions';
import { createSigner } from './signer';
import { MINUTE, openStore } from './store';
import { createThreads } from './thread-store';
import { threadRoutes } from './threads';
import { createTranscripts } from './transcripts';

/** Puts the parts together and listens. */
export async function startServer(
  config: Config,
  onDeskMessage: (from: Identity & { id: string }, text: string) => void,
) {
  const store = await openStore(config.REDIS_URL);
  const signer = createSigner(config.SECRET);
  const transcripts = createTranscripts(store);
  const { routes, identify } = createSessions(store, signer, transcripts, config);
  const threads = createThreads(store);
  const files = await openFiles(store, identify, config.FILES_DIR);
  const chat = createChatService({
    store,
    transcripts,
    threads,
    files,
    identify,
    onDeskMessage,
    model: createModel(config),
  });

  const server = createServer().listen(config.PORT, config.HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const url = config.ORIGIN ? new URL(config.ORIGIN).origin : `http://127.0.0.1:${port}`;
  const origins = config.ORIGIN ? [url] : [url, `http://localhost:${port}`];
  const isOwnOrigin = (origin = '') => origins.includes(origin);

  const codes = codeRoutes(store, signer, createMailer(config));
  const app = createApp({
    isOwnOrigin,
    chat: chat.handler,
    codes,
    sessions: routes,
    threads: threadRoutes(store, threads, identify),
    files: files.routes,
    pageDir: config.PAGE_DIR,
  });
  server.on('request', getRequestListener(app.fetch, { overrideGlobalObjects: false }));

  const sockets = new WebSocketServer({
    server,
    path: '/api/socket',
    maxPayload: MAX_TURN_BYTES,
    // Browsers apply no same-origin rule to sockets, so the server must.
    verifyClient({ origin, req }, done) {
      if (!isOwnOrigin(origin)) return done(false, 403);
      store.limit(`sockets:${req.socket.remoteAddress}`, 60, MINUTE).then(
        () => done(true),
        () => done(false, 429),
      );
    },
  });
  sockets.on('connection', chat.accept);

  async function close() {
    for (const socket of sockets.clients) socket.terminate();
    server.close().closeAllConnections();
    await once(server, 'close');
    await files.close();
    await store.close();
  }

  return { url, agent: chat.desk, close };
}

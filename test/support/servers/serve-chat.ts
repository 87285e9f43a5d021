import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { createHandler, createSocketHandler } from 'confab-ui/server';
import { WebSocketServer } from 'ws';

/** Serves `model` over HTTP and sockets on one loopback port. A token is the id of its person. */
export async function serveChat(model, options) {
  const authorize = (request) => ({ id: request.headers.get('authorization').replace('Bearer ', '') });
  const handler = createHandler(model, { authorize, ...options });
  const { accept, push, notify } = createSocketHandler(model, { authorize: (id) => ({ id }), ...options });
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }));
  const sockets = new WebSocketServer({ server }).on('connection', accept);
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2_000 }), 'listening');
  const dropSockets = () => sockets.clients.forEach((socket) => socket.terminate());

  function close() {
    dropSockets();
    server.close().closeAllConnections();
  }

  return { url: `http://127.0.0.1:${server.address().port}`, push, notify, dropSockets, close };
}

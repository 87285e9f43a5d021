import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { z } from 'zod';
import { idSchema, limitBody, readJson, signedIn, type Identify, type SignedIn } from './request';
import { MINUTE, type Store } from './store';
import type { Threads } from './thread-store';

const MAX_CHANGE_BYTES = 2_000_000;
const time = z.number().int().nonnegative();
const version = z.literal(1);

// The browser reads these back and nobody else does, so fields that the server has no use for are kept.
const messageSchema = z.looseObject({
  id: idSchema,
  role: z.enum(['user', 'assistant', 'system']),
  content: z.string(),
  parts: z.array(z.looseObject({ type: z.string() })),
  status: z.string(),
  createdAt: z.number(),
});

export const changeSchema = z.object({
  thread: z.object({
    id: idSchema,
    version: version.optional(),
    title: z.string().max(400).optional(),
    updatedAt: time.optional(),
    headId: idSchema.optional(),
    unread: z.boolean().optional(),
  }),
  messages: z.array(z.object({ version, parentId: idSchema.nullable(), message: messageSchema })),
  removed: z.array(idSchema),
});

/** The other end of `httpThreadStore`. Whose threads they are comes from the token alone. */
export function threadRoutes(store: Store, threads: Threads, identify: Identify) {
  return new Hono<SignedIn>()
    .use(signedIn(identify), async (c, next) => {
      await store.limit(`threads:${c.var.personId}`, 600, MINUTE);
      await next();
    })
    .get('/', async (c) => {
      const { query = '', cursor } = c.req.query();
      if (query.length > 200) return c.text('`query` is over 200 characters.', 400);
      if (cursor && !/^\d+:./.test(cursor)) return c.text('`cursor` must come from the page before.', 400);
      if (query) await store.limit(`searches:${c.var.personId}`, 120, MINUTE);
      return c.json(await threads.list(c.var.personId, query, cursor));
    })
    .get('/:id', async (c) => {
      const found = await threads.read(c.var.personId, c.req.param('id'));
      return found ? c.json(found) : c.text('There is no such thread.', 404);
    })
    .patch('/:id', limitBody(MAX_CHANGE_BYTES), async (c) => {
      const change = await readJson(c, changeSchema);
      if (change.thread.id !== c.req.param('id')) {
        throw new HTTPException(400, { message: '`thread.id` must be the id in the address.' });
      }
      await threads.write(c.var.personId, change);
      return c.body(null, 204);
    })
    .delete('/:id', async (c) => {
      await threads.remove(c.var.personId, c.req.param('id'));
      return c.body(null, 204);
    });
}

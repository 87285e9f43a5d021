import { randomUUID } from 'node:crypto';
import { ChatError, type Contact, type Identity } from 'confab-ui/core';
import { Hono } from 'hono';
import { z } from 'zod';
import type { Config } from './config';
import { normalizePhone } from './phone';
import { addressOf, bearerOf, consentSchema, readJson } from './request';
import type { Signer } from './signer';
import { DAY, MINUTE, type Store } from './store';
import type { Transcripts } from './transcripts';

const REFRESH_SECONDS = 24 * 3600;
const RECORD_LIFETIME = 30 * DAY;

const detail = z.string().trim().max(255).optional();
const contactSchema = z.object({ name: detail, email: detail, phone: detail, company: detail });

// A browser's own `identity.id` is left out: anyone can claim any id.
const sessionSchema = z.object({
  consent: consentSchema,
  identity: contactSchema.extend({ verified: z.object({ proof: z.string() }).optional() }).default({}),
  refreshToken: z.string().optional(),
  threadId: z.string().optional(),
  /** A page that keeps its own threads says no, or it would get the same messages twice. */
  resume: z.boolean().default(true),
});

/** Session tokens, and what is recorded under them: the consent and the contact details. */
export function createSessions(store: Store, signer: Signer, transcripts: Transcripts, config: Config) {
  function saveContact(id: string, given: Contact) {
    const changes = normalizePhone(given, config.PHONE_COUNTRY);
    return store.update<Contact>(`contact:${id}`, (contact) => ({ ...contact, ...changes }), RECORD_LIFETIME);
  }

  /** Who holds this token. `verified` comes from the token alone, and the rest is what they told us. */
  async function identify(token?: string): Promise<Identity & { id: string }> {
    const claims = await signer.read('access', token);
    if (!claims) throw new ChatError('The token is missing, forged or expired', { code: 'unauthorized' });
    const { sub: id, email } = claims;
    // The token is enough while Redis is down. An error here would close sockets and refuse stops.
    const contact = await store.values.get<Contact>(`contact:${id}`).catch(() => undefined);
    return { ...contact, id, ...(email && { verified: { email, proof: 'one-time code' } }) };
  }

  const routes = new Hono()
    .post('/session', async (c) => {
      await store.limit(`sessions:${addressOf(c)}`, 60, 10 * MINUTE);
      const { consent, identity, refreshToken, threadId, resume } = await readJson(c, sessionSchema);
      const { verified, ...contact } = identity;
      const proven = await signer.read('proof', verified?.proof);
      if (verified && !proven) {
        const publicMessage = 'Your email address needs confirming again.';
        throw new ChatError('The proof is forged or expired', { code: 'invalid-identity', publicMessage });
      }

      // A proven address is the same person on every visit. Anyone else is known by their refresh token.
      const sub = proven?.sub ?? (await signer.read('refresh', refreshToken))?.sub ?? randomUUID();
      await store.values.set(`consent:${sub}`, { ...consent, receivedAt: Date.now() }, RECORD_LIFETIME);
      await saveContact(sub, contact);
      return c.json({
        token: await signer.sign('access', { sub, email: proven?.email }, config.TOKEN_SECONDS),
        refreshToken: proven ? undefined : await signer.sign('refresh', { sub }, REFRESH_SECONDS),
        messages: resume ? await transcripts.toResume(sub, threadId) : undefined,
      });
    })

    .patch('/contact', async (c) => {
      const { id } = await identify(bearerOf(c.req.raw));
      await store.limit(`contact:${id}`, 10, MINUTE);
      await saveContact(id, await readJson(c, contactSchema));
      return c.body(null, 204);
    })

    .get('/me', async (c) => {
      const person = await identify(bearerOf(c.req.raw));
      return c.json({ ...person, consent: await store.values.get(`consent:${person.id}`) });
    });

  return { routes, identify };
}

import { remote, sessionTokens, webSocket } from 'confab-ui/backends';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readConfig } from '../../../examples/server/config';
import { ask, hello, serve, toSse } from '../../support/http';
import { consent, otherThan, startExample, tally } from '../../support/http-example';
import { liveChat, rawSocket, socketsFrom } from '../../support/http-socket';

const email = 'visitor@example.com';

function skipMinutes(minutes) {
  const now = Date.now() + minutes * 60_000;
  vi.useFakeTimers({ toFake: ['Date'], now });
  onTestFinished(() => void vi.useRealTimers());
}

describe('one-time codes', () => {
  test('the mailed code works once, however many race to use it', async () => {
    const { sendCode, verify, mails } = await startExample();
    const code = await sendCode(' Visitor@Example.com ');
    expect(mails[0].to).toEqual([email]);
    expect(tally(await Promise.all([1, 2, 3, 4].map(() => verify(email, code))))).toEqual({ 200: 1, 410: 3 });
    expect((await verify(email, code)).status).toBe(410);
  });

  test('guesses in parallel get five tries in all, and then the right code is too late', async () => {
    const { sendCode, verify } = await startExample();
    const code = await sendCode(email);
    const guesses = Array.from({ length: 30 }, (_, n) => verify(email, otherThan(code, n + 1)));
    expect(tally(await Promise.all(guesses))).toEqual({ 400: 5, 410: 25 });
    expect((await verify(email, code)).status).toBe(410);
  });

  test('a code is for one address, for five minutes, and until the next is sent', async () => {
    const { sendCode, verify } = await startExample();
    const [first, second] = [await sendCode(email), await sendCode(email)];
    expect((await verify('other@example.com', second)).status).toBe(410);
    skipMinutes(4.9);
    expect((await verify(email, first === second ? otherThan(first) : first)).status).toBe(400);
    skipMinutes(0.2);
    expect((await verify(email, second)).status).toBe(410);
  });

  test('sends are limited for an address, and say how long to wait', async () => {
    const { call, mails } = await startExample();
    const answers = await Promise.all([1, 2, 3, 4, 5].map(() => call('/code/send', { email, consent })));
    expect([tally(answers), mails.length]).toEqual([{ 204: 3, 429: 2 }, 3]);
    expect(Number(answers.find(({ status }) => status === 429).headers.get('retry-after'))).toBeGreaterThan(
      500,
    );
    skipMinutes(10.1);
    expect((await call('/code/send', { email, consent })).status).toBe(204);
  });

  test('nothing is mailed without consent, or to anything but one address', async () => {
    const { call, mails } = await startExample();
    const addresses = [
      `${email}, b@example.com`,
      `${email}\r\nBcc: b@example.com`,
      `A <${email}>`,
      'a@b',
      [email],
      '',
    ];
    const bodies = [
      { email },
      { email, consent: { ...consent, version: '0' } },
      ...addresses.map((email) => ({ email, consent })),
    ];
    expect(tally(await Promise.all(bodies.map((body) => call('/code/send', body))))).toEqual({ 400: 8 });
    expect(mails).toEqual([]);
  });

  test('with no SMTP_URL the code goes to the console', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { call, verify } = await startExample({ SMTP_URL: '' });
    await call('/code/send', { email, consent });
    expect((await verify(email, /\d{6}/.exec(log.mock.calls[0][0])[0])).status).toBe(200);
  });
});

describe('sessions', () => {
  test('one needs consent to this policy, which is recorded with the contact', async () => {
    const { call, startSession } = await startExample();
    expect((await call('/session', {})).status).toBe(400);
    const { token } = await startSession({ identity: { id: 'admin', name: 'A', email } });
    await call('/contact', { phone: ' 555 0100 ', verified: { email } }, { token, method: 'PATCH' });
    expect((await call('/me', undefined, { token })).body).toEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      name: 'A',
      email,
      phone: '555 0100',
      consent: { ...consent, receivedAt: expect.any(Number) },
    });
  });

  test('a phone number is stored in E.164, and what is not one as it was typed', async () => {
    const { call, startSession } = await startExample({ PHONE_COUNTRY: 'GB' });
    const { token } = await startSession({ identity: { phone: '020 7946 0958 ext. 12' } });
    async function stored(changes) {
      await call('/contact', changes, { token, method: 'PATCH' });
      const { phone, attributes } = (await call('/me', undefined, { token })).body;
      return [phone, attributes?.extension];
    }
    expect(await stored({ name: 'A' })).toEqual(['+442079460958', '12']);
    for (const [phone, expected] of [
      ['+1 (213) 373-4253', '+12133734253'],
      ['+44 (0)20 7946 0958', '+442079460958'],
      ['0033 1 99 00 12 34', '+33199001234'],
      ['٠٢٠٧٩٤٦٠٩٥٨', '+442079460958'],
      ['020 7946 0958 after six', '020 7946 0958 after six'],
      ['12345', '12345'],
      ['', ''],
    ])
      expect(await stored({ phone })).toEqual([expected, undefined]);
    expect(() => readConfig({ PHONE_COUNTRY: 'UK' })).toThrow(/such as GB[^]*PHONE_COUNTRY/);
  });

  test('a forged `verified` is refused, in every shape', async () => {
    const [{ call, startSession }, elsewhere] = [await startExample(), await startExample()];
    const { token, refreshToken } = await startSession();
    const { proof } = await elsewhere.prove(email);
    const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${proof.split('.')[1]}.`;
    const forged = [
      true,
      { email },
      ...['', 'x', proof, unsigned, token, refreshToken].map((proof) => ({ email, proof })),
    ];
    const answers = await Promise.all(
      forged.map((verified) => call('/session', { consent, identity: { email, verified } })),
    );
    expect(answers.map(({ status }) => status)).toEqual([400, 400, 403, 403, 403, 403, 403, 403]);
  });

  test('a proof vouches for its own address only, and is no token', async () => {
    const { call, prove, startSession } = await startExample();
    const { proof } = await prove(email);
    const { token } = await startSession({ identity: { verified: { email: 'boss@example.com', proof } } });
    expect((await call('/me', undefined, { token })).body.verified.email).toBe(email);
    expect((await call('/me', undefined, { token: proof })).status).toBe(401);
  });

  test('a token expires, and the refresh token goes on with the same person', async () => {
    const { call, startSession } = await startExample();
    const me = (token) => call('/me', undefined, { token });
    const first = await startSession();
    const { id } = (await me(first.token)).body;
    skipMinutes(16);
    expect([(await me(first.token)).status, (await me(first.refreshToken)).status]).toEqual([401, 401]);
    expect((await me((await startSession({ refreshToken: first.refreshToken })).token)).body.id).toBe(id);
    expect((await me((await startSession({ refreshToken: first.token })).token)).body.id).not.toBe(id);
  });

  test('a proven address resumes its conversation, and a claimed one does not', async () => {
    const { url, prove, startSession } = await startExample();
    const identity = { email, verified: await prove(email) };
    const backend = remote({ url: `${url}/api/chat`, session: sessionTokens({ url: `${url}/api/session` }) });
    const { text } = await ask(backend, hello, { consent, identity });
    expect(text).toContain(`I know you as ${email}`);
    expect((await startSession({ identity })).messages.map(({ content }) => content)).toEqual([
      'Hello',
      text,
    ]);
    expect((await startSession({ identity: { email } })).messages).toEqual([]);
  });
});

describe('chat', () => {
  test('it needs a token, and takes no `verified` from the body', async () => {
    const { url, call, startSession } = await startExample();
    expect((await call('/chat', { messages: hello })).status).toBe(401);
    const backend = remote({
      url: `${url}/api/chat`,
      session: sessionTokens({ token: (await startSession()).token }),
    });
    const { text } = await ask(backend, hello, { identity: { verified: { email, proof: 'forged' } } });
    expect(text).toContain('Your address is unconfirmed');
  });

  test('a configured model answers, and gets none of the visitor’s tools', async () => {
    const model = await serve((response) =>
      response.end(toSse([{ choices: [{ delta: { content: 'Hi' }, finish_reason: 'stop' }] }, '[DONE]'])),
    );
    const { url } = await startExample({ MODEL_URL: model.url, MODEL: 'small', MODEL_KEY: 'key' });
    const backend = remote({ url: `${url}/api/chat`, session: sessionTokens({ url: `${url}/api/session` }) });
    const tools = [{ name: 'a', description: 'A', schema: {} }];
    expect((await ask(backend, hello, { consent, tools })).text).toBe('Hi');
    const [{ headers, body }] = model.requests;
    expect([headers.authorization, body.model, body.tools]).toEqual(['Bearer key', 'small', undefined]);
  });

  test('the desk hears each message once, and its answers are pushed by name', async () => {
    const { url, desk, sendFromDesk } = await startExample();
    const session = sessionTokens({ url: `${url}/api/session` });
    const backend = webSocket({ url: `${url}/api/socket`, session, WebSocket: socketsFrom(url) });
    const { chat, last } = liveChat(backend, { consent: { version: '2026-03', granted: true } });
    for (const text of ['Talk to a person', 'One', 'Two']) await chat.send(text);
    expect(desk.map(({ text }) => text)).toEqual(['Talk to a person', 'One', 'Two']);
    await sendFromDesk(desk[0].id, 'Three');
    await expect.poll(last).toMatchObject({ content: 'Three', author: { name: 'Support desk' } });
    await chat.send('Back to the assistant');
    expect([last().choices, desk.length]).toEqual([['Talk to a person'], 3]);
  });
});

describe('limits', () => {
  test('another origin gets neither a socket nor a route', async () => {
    const { url, call } = await startExample();
    const origin = 'https://elsewhere.example';
    expect((await call('/session', { consent }, { headers: { origin } })).status).toBe(403);
    for (const socket of [rawSocket(`${url}/api/socket`, { origin }), rawSocket(`${url}/api/socket`)]) {
      await expect.poll(() => socket.error).toContain('403');
    }
  });

  test('bodies and frames have a size', async () => {
    const { url, call } = await startExample();
    expect((await call('/session', { consent, pad: 'x'.repeat(20_000) })).status).toBe(413);
    const socket = rawSocket(`${url}/api/socket`, { origin: url });
    await socket.send('x'.repeat(1_000_001));
    await expect.poll(() => socket.closeCode).toBe(1009);
  });

  test('it listens on loopback with a random secret, and names a bad setting', () => {
    expect(readConfig({}).HOST).toBe('127.0.0.1');
    expect(readConfig({}).SECRET).not.toBe(readConfig({}).SECRET);
    expect(() => readConfig({ SECRET: 'short' })).toThrow(/SECRET/);
    expect(() => readConfig({ MODEL_URL: 'http://127.0.0.1' })).toThrow(/needs MODEL/);
  });
});

import { ChatError, defineTool } from 'confab-ui/core';
import { manual } from 'confab-ui/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { nextTask, startChat } from '../../support/chat';

const consent = { version: '1' };
const ONE = { name: 'Customer One', email: 'one@example.com' };
let stored;

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal('document', {});
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

const gateOf = ({ chat }) => chat.getState().gate;

/** A backend with every extra, each a spy. */
const fullBackend = () =>
  Object.assign(manual(), {
    connect: vi.fn(async function* () {
      yield { type: 'status', state: 'connected' };
    }),
    startSession: vi.fn(async () => {}),
    updateContact: vi.fn(async () => {}),
  });

describe('consent', () => {
  test('before it, no action stores anything or reaches a backend; after it, all that waited goes', async () => {
    const sendMessage = fullBackend();
    const [loadEarlier, run, onConsent] = [vi.fn(), vi.fn(), vi.fn()];
    const parts = [{ type: 'tool', id: '1', name: 'pay', state: 'awaiting-approval', input: {} }];
    const { chat, transcript } = startChat({
      ...{ consent, sendMessage, loadEarlier, onConsent },
      tools: [defineTool({ name: 'pay', description: '', run })],
      initialMessages: [
        { role: 'user', content: 'Old' },
        { role: 'assistant', parts },
      ],
    });
    const extras = [sendMessage.connect, sendMessage.startSession, sendMessage.updateContact];
    chat.connect();
    chat.reconnect();
    chat.approveTool('1');
    await Promise.all([chat.retry(), chat.loadEarlier()]);
    const waiting = [chat.startSession(), chat.updateContact({ company: 'Example' }), chat.send('Early')];
    await nextTask();
    expect(
      [stored.size, sendMessage.calls, ...[...extras, loadEarlier, run].map(({ mock }) => mock.calls)].flat(),
    ).toEqual([0]);
    expect(transcript().at(-1)).toBe('user queued: Early');

    chat.grantConsent();
    chat.grantConsent();
    const call = await sendMessage.nextCall();
    call.end();
    expect(await Promise.all(waiting)).toEqual([true, true, undefined]);
    expect(call.messages.at(-1)).toMatchObject({ content: 'Early', status: 'complete' });
    expect(call.options.consent).toEqual({ version: '1', grantedAt: expect.any(Number) });
    expect(onConsent.mock.calls).toEqual([[call.options.consent]]);
    expect([sendMessage.calls.length, ...extras.map(({ mock }) => mock.calls.length)]).toEqual([1, 1, 1, 1]);
  });

  test('it is remembered, and a new version asks again without erasing the conversation', async () => {
    startChat({ consent }).chat.grantConsent();
    const later = startChat({ consent });
    await later.exchange('Hi', 'Hello');
    later.chat.setOptions({ consent: { version: '2' } });
    expect([gateOf(later), later.transcript().length]).toEqual(['consent', 2]);
  });

  test('declining stores nothing and tells the host', () => {
    const onConsent = vi.fn();
    const world = startChat({ consent, onConsent });
    world.chat.declineConsent();
    expect([gateOf(world), stored.size, onConsent.mock.calls]).toEqual(['consent', 0, [[null]]]);
  });

  test('withdrawing stops the turn, disconnects and erases', async () => {
    const sendMessage = fullBackend();
    const { chat } = startChat({ consent, sendMessage });
    chat.grantConsent();
    chat.connect();
    chat.send('Hi');
    const { options } = await sendMessage.nextCall();
    chat.setDraft('Private');
    chat.withdrawConsent();
    const signals = [options.signal, options.session.signal, sendMessage.connect.mock.calls[0][0].signal];
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true]);
    await nextTask();
    expect(chat.getState()).toMatchObject({
      gate: 'consent',
      messages: [],
      draft: '',
      consent: undefined,
      connection: undefined,
    });
    expect([stored.size, sendMessage.connect.mock.calls.length]).toEqual([0, 1]);
  });

  test('a withdrawal in another tab stops the next send in this one', async () => {
    const [here, there] = [startChat({ consent }), startChat({ consent })];
    there.chat.grantConsent();
    await here.exchange('One', 'Hello');
    there.chat.withdrawConsent();
    here.chat.send('Two');
    await nextTask();
    expect([here.backend.calls.length, here.transcript()]).toEqual([1, ['user queued: Two']]);
  });

  test('a host in control opens and shuts the gate, and nothing is stored', async () => {
    const onConsent = vi.fn();
    const world = startChat({ consent: { ...consent, granted: false }, onConsent });
    world.chat.grantConsent();
    expect([gateOf(world), onConsent.mock.calls.length]).toEqual(['consent', 1]);
    world.chat.setOptions({ consent: { ...consent, granted: true } });
    expect((await world.exchange('Hi', 'Hello')).options.consent).toEqual(onConsent.mock.calls[0][0]);
    world.chat.setOptions({ consent: { ...consent, granted: false } });
    expect([gateOf(world), world.transcript(), stored.size]).toEqual(['consent', [], 0]);
  });

  test('a consent manager that is still loading keeps the gate shut, and storage unused', () => {
    const world = startChat({ consent: { ...consent, granted: undefined } });
    world.chat.grantConsent();
    expect([gateOf(world), stored.size]).toEqual(['consent', 0]);
  });

  test('a withdrawal holds even if the host in control ignores it, and a record of an old version does not count', () => {
    const world = startChat({ consent: { ...consent, granted: true } });
    world.chat.withdrawConsent();
    expect(gateOf(world)).toBe('consent');
    expect(gateOf(startChat({ consent: { version: '2', granted: { version: '1', grantedAt: 1 } } }))).toBe(
      'consent',
    );
  });

  test('with storage blocked the chat goes on, and the host is told', () => {
    localStorage.setItem = localStorage.getItem = () => null.blocked;
    const world = startChat({ consent });
    world.chat.grantConsent();
    expect([gateOf(world), world.onError.mock.calls[0][0].code]).toEqual([undefined, 'storage']);
  });

  test.each(['{', 'null', '"yes"', '{"version":"1"}'])('a stored %s is not consent', (text) => {
    stored.set('confab:consent', text);
    expect(gateOf(startChat({ consent }))).toBe('consent');
  });

  test('one user’s consent is not the next one’s, and does not name them', () => {
    const visit = (user) => startChat({ consent, identity: { user } });
    const first = visit(undefined);
    first.chat.grantConsent();
    first.chat.setOptions({ identity: { user: ONE } });
    expect([first, visit(ONE), visit({ email: 'two@example.com' }), visit(undefined)].map(gateOf)).toEqual([
      undefined,
      undefined,
      'consent',
      'consent',
    ]);
    expect([...stored.values()].join()).not.toContain('example');
  });

  test('removing the options that put the gate up does not open it', async () => {
    const world = startChat();
    const layer = world.chat.addOptions({ consent });
    world.chat.send('Early');
    layer.remove();
    await nextTask();
    expect([gateOf(world), world.backend.calls]).toEqual(['consent', []]);
  });
});

describe('the form and its code', () => {
  function verifying(verifyCode = async () => ({ proof: 'signed' }), options = {}) {
    const sendCode = vi.fn(async () => {});
    const onIdentity = vi.fn();
    return {
      sendCode,
      onIdentity,
      ...startChat({ identity: { verify: { sendCode, verifyCode } }, onIdentity, ...options }),
    };
  }

  test('the gates come in order, and none can be taken early', async () => {
    const world = verifying(undefined, { consent });
    const { chat, backend, sendCode, onIdentity } = world;
    chat.send('Early');
    await expect(chat.submitIdentity(ONE)).rejects.toThrow(/not at its identity step/);
    chat.grantConsent();
    await expect(chat.verifyCode('123456')).rejects.toThrow(/not at its verification step/);
    chat.updateContact(ONE);
    await expect(chat.submitIdentity({ name: 'No address' })).rejects.toThrow(/email \(required\)/);
    expect([gateOf(world), sendCode.mock.calls]).toEqual(['identity', []]);

    await chat.submitIdentity({ ...ONE, verified: 'true', id: 'admin' });
    expect([gateOf(world), backend.calls, chat.getState().identity]).toEqual(['verification', [], ONE]);
    await chat.verifyCode('123 456');
    const verified = { ...ONE, verified: { email: ONE.email, proof: 'signed' } };
    expect((await backend.nextCall()).options.identity).toEqual(verified);
    expect(onIdentity).toHaveBeenLastCalledWith(verified);
  });

  test.each([
    [async () => false, 'verification'],
    [() => Promise.reject(new ChatError('Late', { code: 'expired-code' })), 'verification'],
    [async () => true, undefined],
    [async () => ({}), undefined],
    [async () => {}, undefined],
    ...[null, 0, '', 'yes', [], { ok: false }, { verified: true }, { proof: null }].map((answer) => [
      async () => answer,
      'verification',
    ]),
    [async () => new Response('No', { status: 401 }), 'verification'],
  ])('without a proof nobody is verified (%#)', async (verifyCode, gate) => {
    const world = verifying(verifyCode);
    await world.chat.submitIdentity(ONE);
    await world.chat.verifyCode('123456').catch(() => {});
    expect([gateOf(world), world.chat.getState().identity]).toEqual([gate, ONE]);
  });

  test('a claim does not move the proof to another address', async () => {
    const { chat } = verifying();
    await chat.submitIdentity(ONE);
    await chat.verifyCode('123456');
    await chat.updateContact({
      email: 'two@example.com',
      verified: { email: 'two@example.com', proof: 'mine' },
    });
    expect(chat.getState().identity).toMatchObject({
      email: 'two@example.com',
      verified: { email: ONE.email, proof: 'signed' },
    });
  });

  test('a proof that the server no longer accepts brings the form back, and loses no message', async () => {
    const world = verifying();
    await world.chat.submitIdentity(ONE);
    await world.chat.verifyCode('123456');
    const done = world.chat.send('Hi');
    (await world.backend.nextCall()).fail(new ChatError('Expired', { code: 'invalid-identity' }));
    await done;
    expect([gateOf(world), world.chat.getState().identity, world.transcript()[0]]).toEqual([
      'identity',
      ONE,
      'user complete: Hi',
    ]);
  });

  test.each(['reset', 'editIdentity'])('an answer that comes after %s opens nothing', async (action) => {
    let answer;
    const world = verifying(() => new Promise((resolve) => (answer = resolve)));
    await world.chat.submitIdentity(ONE);
    const checking = world.chat.verifyCode('123456');
    await expect.poll(() => answer).toBeDefined();
    world.chat[action]();
    answer({ proof: 'signed' });
    await expect(checking).rejects.toThrow();
    expect([gateOf(world), world.chat.getState().identity?.verified]).toEqual(['identity', undefined]);
  });
});

describe('a user from the host', () => {
  test.each([
    [{ user: ONE, fields: ['name'] }, undefined],
    [{ user: null }, undefined],
    [{ user: null, fields: ['name'] }, 'identity'],
    [true, 'identity'],
    [false, undefined],
  ])('identity %j has the gate %s', (identity, gate) => expect(gateOf(startChat({ identity }))).toBe(gate));

  test('a host that hands back what onIdentity reports skips no code, and a stale proof brings the form back', async () => {
    const verify = { sendCode: async () => {}, verifyCode: async () => ({ proof: 'signed' }) };
    const world = startChat({
      identity: { verify },
      onIdentity: (user) => world.chat.setOptions({ identity: { verify, user } }),
    });
    await world.chat.submitIdentity({ ...ONE, email: 'typo@example.com' });
    world.chat.editIdentity();
    await world.chat.submitIdentity(ONE);
    expect(gateOf(world)).toBe('verification');
    await world.chat.verifyCode('123456');
    const visit = (user) => startChat({ identity: { verify, user } });
    const returning = visit(world.chat.getState().identity);
    expect([world, returning, visit(ONE), visit({ ...ONE, id: '1' })].map(gateOf)).toEqual([
      undefined,
      undefined,
      'identity',
      undefined,
    ]);
    returning.chat.reportError(new ChatError('Expired', { code: 'invalid-identity' }));
    expect(gateOf(returning)).toBe('identity');
  });

  test('`verified: true` is dropped', async () => {
    const { exchange } = startChat({ identity: { user: { ...ONE, verified: true } } });
    expect((await exchange('Hi')).options.identity).toEqual(ONE);
  });

  test.each([
    ['another user', (chat) => chat.setOptions({ identity: { user: { id: 'second' } } })],
    ['signing out', (chat) => chat.setOptions({ identity: undefined })],
    ['reset', (chat) => chat.reset()],
  ])('after %s nothing of the last person is left', async (_, change) => {
    const { chat, backend, exchange } = startChat({ identity: { user: { id: 'first' } } });
    chat.mergeContext({ cart: 'SECRET' });
    chat.addNote('SECRET');
    await chat.updateContact({ company: 'SECRET' });
    chat.send('SECRET', { note: 'SECRET' });
    const before = await backend.nextCall();
    before.options.session.report({ greeting: 'SECRET' });
    chat.setDraft('SECRET');

    change(chat);
    before.push('SECRET');
    before.options.session.report({ messages: [{ role: 'user', content: 'SECRET' }] });
    const after = await exchange('Hi', 'Hello');
    expect(JSON.stringify([chat.getState(), after.messages, after.options])).not.toContain('SECRET');
    expect(after.options.threadId).not.toBe(before.options.threadId);
    expect([before.options.session.signal.aborted, after.options.session.signal.aborted]).toEqual([
      true,
      false,
    ]);
  });

  test('signing in keeps the conversation and renews the session; a new name keeps both', async () => {
    const { chat, exchange, transcript } = startChat();
    const sessionAs = async (user) => (
      chat.setOptions({ identity: { user } }),
      (await exchange('Hi', 'Hello')).options.session
    );
    const sessions = [
      await sessionAs(null),
      await sessionAs({ id: '1', name: 'Old' }),
      await sessionAs({ id: '1', name: 'New' }),
    ];
    expect([sessions[0] === sessions[1], sessions[1] === sessions[2], transcript().length]).toEqual([
      false,
      true,
      6,
    ]);
    expect(chat.getState().identity.name).toBe('New');
  });

  test('a contact update that waits on an anonymous session moves to the signed-in one', async () => {
    const sendMessage = fullBackend();
    sendMessage.updateContact.mockImplementationOnce(
      (_, { signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
    );
    const { chat } = startChat({ sendMessage });
    const updated = chat.updateContact({ company: 'Example' });
    await expect.poll(() => sendMessage.updateContact).toHaveBeenCalled();
    chat.setOptions({ identity: { user: { id: '1' } } });
    expect([await updated, sendMessage.updateContact.mock.calls[1][1].identity]).toEqual([
      true,
      { id: '1', company: 'Example' },
    ]);
  });

  test('a failed contact update goes to the host, and context never goes to that route', async () => {
    const sendMessage = fullBackend();
    sendMessage.updateContact.mockRejectedValue(new ChatError('429', { code: 'rate-limited' }));
    const { chat, onError } = startChat({ sendMessage });
    chat.mergeContext({ page: 'cart' });
    expect(await chat.updateContact({ phone: '5550100' })).toBe(false);
    expect([
      sendMessage.updateContact.mock.calls.map(([contact]) => contact),
      onError.mock.calls[0][0].code,
    ]).toEqual([[{ phone: '5550100' }], 'rate-limited']);
  });
});

// Seeded conversations through a real chat. Nothing here knows a protocol: a test gives a backend whose
// server says what `script.next()` returns, and this checks that a plain message always gets an answer.
import { createChat, defineTool } from 'confab-ui/core';
import { editMessage, regenerate } from 'confab-ui/threads';
import fc from 'fast-check';
import { expect } from 'vitest';
import { z } from 'zod';

/** One response of a model. A server leaves out what its protocol lacks. */
export interface Reply {
  reasoning?: string;
  /** The provider runs a tool of its own, and cites it. */
  search?: boolean;
  text?: string;
  /** `input` is JSON text, which may be broken. */
  calls?: { name: string; input: string }[];
  /** The calls get ids that are repeated, long or oddly spelt. */
  oddIds?: boolean;
  /** The token limit ends it, or before its last event the connection drops or the server reports a failure. */
  end?: 'length' | 'dropped' | 'failed';
  /** The whole request fails with this status. */
  status?: number;
}

export const ANSWER = 'Here is the answer.';
/** A server's content filter, if it has one, refuses a request that holds this. */
export const FILTERED = 'FILTERED-WORD';
/** Characters in a text that alone is too long for a test's server. */
export const TOO_LONG = 60_000;

/** The replies that a server is to give, and after them a plain answer. */
export function createScript(...replies: Reply[]) {
  return {
    next: (): Reply => replies.shift() ?? { text: ANSWER },
    set: (...next: Reply[]) => void (replies = next),
  };
}

const inline = (name, mimeType, bytes) => ({
  name,
  mimeType,
  url: `data:${mimeType};base64,${Buffer.from(bytes, 'latin1').toString('base64')}`,
});

export const FILES = {
  image: inline('photo.png', 'image/png', '\x89PNG\r\n\x1a\n pixels'),
  corrupt: inline('corrupt.png', 'image/png', 'not an image'),
  pdf: inline('report.pdf', 'application/pdf', '%PDF-1.7'),
  long: inline('server.log', 'text/plain', 'x'.repeat(TOO_LONG)),
  binary: inline('archive.zip', 'application/zip', 'PK\x03\x04\0\0\xff'),
};

const HALF_EMOJI = '😀'.slice(0, 1);

const RESULTS = {
  plain: { degrees: 21 },
  nothing: undefined,
  blank: ' ',
  halfEmoji: { text: `cut ${HALF_EMOJI}` },
  long: 'x'.repeat(TOO_LONG),
  deep: Array.from({ length: 80 }).reduce((inner) => ({ inner }), 1),
};

const tool = (name, schema, more?) =>
  defineTool({ name, description: `The ${name} tool.`, schema, confirm: false, run: () => 'Done', ...more });

const TOOLS = [
  tool('lookup', z.object({ result: z.string() }), { run: ({ result }) => RESULTS[result] }),
  tool('pay', z.object({ amount: z.number() }), { confirm: true }),
  tool('broken', z.object({}), { run: () => Promise.reject(new Error(`Broke ${HALF_EMOJI}`)) }),
  tool(
    'move',
    z.union([z.object({ to: z.tuple([z.number(), z.number()]) }), z.object({ home: z.boolean() })]),
  ),
];

const CALLS = [
  ...Object.keys(RESULTS).map((result) => ['lookup', JSON.stringify({ result })]),
  ...Array(5).fill(['pay', '{"amount":5}']),
  ['pay', '{"amount":'],
  ['broken', 'null'],
  ['move', '{"to":[1,2]}'],
  ['multi_tool_use.parallel', '{}'],
].map(([name, input]) => ({ name, input }));

const QUESTIONS = ['Hello', 'And then?', `Half ${HALF_EMOJI}`, 'word '.repeat(3_000), FILTERED];

const sometimes = (freq, ...values) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: freq - 1 },
    { arbitrary: fc.constantFrom(...values), weight: 1 },
  );

const reply = fc.record({
  reasoning: sometimes(2, 'Let me think.'),
  search: sometimes(4, true),
  text: fc.constantFrom('Sure.', 'One moment. ', '', ' \n', `Half ${HALF_EMOJI}`),
  calls: fc.array(fc.constantFrom(...CALLS), { maxLength: 2 }),
  oddIds: sometimes(3, true),
  end: sometimes(5, 'length', 'dropped', 'failed'),
  status: sometimes(12, 429, 500),
});

/** How often each action is taken. One that is taken while a reply streams or a card waits cuts in on it. */
const WEIGHTS = {
  ...{ send: 6, attach: 2, plain: 2, stop: 3, retry: 3, edit: 1, regenerate: 1 },
  ...{ approve: 3, decline: 2, note: 1, reload: 1, change: 2 },
};

const step = fc.record({
  action: fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name))),
  pick: fc.nat(20),
  replies: fc.array(reply, { maxLength: 3 }),
  /** The reply stalls after this many chunks, until the next action. */
  stallAfter: sometimes(3, 0, 1, 2, 3, 4, 5, 6, 8, 10, 13),
});

interface Target {
  /** Makes the backend for one conversation. `pick` is for choosing among several. */
  backend: (pick: number) => unknown;
  script: ReturnType<typeof createScript>;
  /** More to assert after each action. */
  check?: () => void;
}

function startConversation({ backend, script, check }: Target, initialMessages) {
  let current = backend(0);
  let chunksLeft = Infinity;
  let stalled: AbortSignal | undefined;
  let wake = () => {};

  async function* sendMessage(messages, options) {
    const { signal } = options;
    for await (const chunk of current(messages, options)) {
      if (chunksLeft-- <= 0) {
        stalled = signal;
        wake();
        return void (await new Promise((resolve) => signal.addEventListener('abort', resolve)));
      }
      yield chunk;
    }
  }

  Object.assign(sendMessage, current);
  const chat = createChat({ sendMessage, tools: TOOLS, initialMessages, onError() {} });
  chat.subscribe(() => wake());

  const state = () => chat.getState();
  async function settle() {
    while (['waiting', 'streaming'].includes(state().status) && stalled?.aborted !== false)
      await new Promise<void>((resolve) => (wake = resolve));
  }

  const choose = (list, pick) => list[pick % list.length];
  const shown = (role) => state().messages.filter((message) => message.role === role && !message.hidden);
  const cards = () =>
    (state().messages.at(-1)?.parts ?? []).filter((part) => part.state === 'awaiting-approval');

  const actions = {
    send: (pick) => chat.send(choose(QUESTIONS, pick)),
    attach: (pick) =>
      chat.send({ content: pick % 2 ? 'Look' : '', files: [choose(Object.values(FILES), pick)] }),
    plain: () => chat.send('A plain message'),
    stop: () => chat.stop(),
    retry: () => chat.retry(),
    edit: (pick) => shown('user').length && editMessage(chat, choose(shown('user'), pick).id, 'Edited'),
    regenerate: (pick) => shown('assistant').length && regenerate(chat, choose(shown('assistant'), pick).id),
    approve: () => cards().forEach(({ id }) => chat.approveTool(id)),
    decline: (pick) => cards().length && chat.declineTool(choose(cards(), pick).id),
    note: () => chat.addNote('The cart was emptied.'),
    reload: () => chat.setMessages(JSON.parse(JSON.stringify(state().messages))),
    change: (pick) => (current = backend(pick)),
  };

  async function perform({ action, pick = 0, replies = [], stallAfter = Infinity }) {
    const isPlain = action === 'plain';
    script.set(...(isPlain ? [] : replies));
    chunksLeft = isPlain ? Infinity : stallAfter;
    void actions[action](pick);
    await settle();
    if (isPlain) {
      expect(state().error).toBeUndefined();
      expect(state().messages.at(-1)).toMatchObject({ status: 'complete', content: ANSWER });
    }
    check?.();
  }

  return { perform, end: () => chat.dispose() };
}

const seed = Number(process.env.FUZZ_SEED ?? 2026);
const numRuns = Number(process.env.FUZZ_RUNS ?? 20);

/** The options for a test that calls `runConversations`. */
export const FUZZ_TIMEOUT = { timeout: Math.max(60_000, numRuns * 1_000) };

export function runConversations(target: Target) {
  const steps = fc.array(step, { minLength: 1, maxLength: 20, size: 'max' });
  const property = fc.asyncProperty(fc.boolean(), steps, async (isGreeted, taken) => {
    const conversation = startConversation(
      target,
      isGreeted ? [{ role: 'assistant', content: 'Welcome!' }] : [],
    );
    try {
      for (const each of [...taken, { action: 'plain' }]) await conversation.perform(each);
    } finally {
      conversation.end();
    }
  });
  return fc.assert(property, { seed, numRuns });
}

import Ajv2020 from 'ajv/dist/2020';
import { createChat, defineTool } from 'confab-ui/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { ANSWER } from '../../support/conversations';
import { PROVIDERS, startProvider } from '../../support/providers';

const point = z.tuple([z.number(), z.string()]);
const named = z.object({ kind: z.literal('named'), name: z.string() }).meta({ id: 'Named' });
const nested = z.array(z.union([z.number(), z.lazy(() => nested)]));

/** A schema, an input that fits it, and one that its converted form must still refuse. */
const SCHEMAS = {
  'a tuple': [z.object({ at: point }), { at: [1, 'a'] }, { at: ['a', 1] }],
  'a tuple with no room for more': [z.object({ at: point }), { at: [1, 'a'] }, { at: [1, 'a', 2] }],
  'a tuple with a rest': [
    z.object({ at: point.rest(z.boolean()) }),
    { at: [1, 'a', true] },
    { at: [1, 'a', 2] },
  ],
  'a union at the root': [
    z.discriminatedUnion('kind', [named, z.object({ kind: z.literal('point'), at: point })]),
    { kind: 'named', name: 'Oslo' },
    { name: 'Oslo' },
  ],
  'an object or null': [z.object({ a: z.string() }).nullable(), { a: 'x' }, {}],
  'a reference at the root': [named, { kind: 'named', name: 'Oslo' }, { kind: 'other', name: 'Oslo' }],
  'an intersection': [
    { allOf: [{ properties: { a: { type: 'string' } }, required: ['a'] }, { required: ['b'] }] },
    { a: 'x', b: 1 },
    { a: 'x' },
  ],
  'fields named like keywords': [
    { type: 'object', properties: { items: { type: 'array' }, definitions: true, not: false } },
    { items: [1], definitions: 1 },
    { not: 1 },
  ],
  'a tuple at the root': [point, { input: [1, 'a'] }, { input: ['a', 1] }],
  'a list that refers to itself': [nested, { input: [1, [2]] }, { input: [1, [{ input: [] }]] }],
  'text or an object': [z.union([z.string(), named]), { input: 'Oslo' }, { input: 1 }],
};

async function callWith(name, schema, input) {
  const mock = await startProvider(name);
  const run = vi.fn();
  const tools = [defineTool({ name: 'go', description: 'Goes.', schema, confirm: false, run })];
  const chat = createChat({ sendMessage: mock.backend, tools });
  mock.script.set({ calls: [{ name: 'go', input: JSON.stringify(input) }] });
  await chat.send('Go');
  expect([chat.getState().messages.at(-1).content, mock.refusals]).toEqual([ANSWER, []]);
  return { ranWith: run.mock.calls.map(([given]) => given), requests: mock.requests };
}

describe.each(Object.entries(SCHEMAS))('%s', (_, [schema, valid, invalid]) => {
  test.each(Object.keys(PROVIDERS))('is accepted by %s, and the tool gets its own input', async (name) => {
    expect((await callWith(name, schema, valid)).ranWith).toEqual([valid.input ?? valid]);
  });

  test('keeps its meaning, and the call goes back as the model made it', async () => {
    const { requests } = await callWith('Anthropic', schema, valid);
    const fits = new Ajv2020({ strict: false }).compile(requests[0].tools[0].input_schema);
    expect([fits(valid), fits(invalid)]).toEqual([true, false]);
    expect(requests[1].messages[1].content[0].input).toEqual(valid);
  });
});

test('the model is told of a union’s choices, and input that mixes them never runs', async () => {
  const { ranWith, requests } = await callWith('Anthropic', SCHEMAS['a union at the root'][0], {
    kind: 'point',
    name: 'Oslo',
  });
  expect(ranWith).toEqual([]);
  expect(requests[0].tools[0].input_schema.description).toContain('"required":["kind","at"]');
});

test('a field whose name Anthropic refuses is moved off the root', async () => {
  const { ranWith } = await callWith('Anthropic', z.object({ $top: z.number() }), { input: { $top: 1 } });
  expect(ranWith).toEqual([{ $top: 1 }]);
});

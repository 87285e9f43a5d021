import { defineComponent, defineTool, MessageRoot, MessageText, Steps, ToolCard } from 'confab-ui';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { button, numbered, showChat, slot, slots } from './support';

const call = (id, more?) => ({ type: 'tool-call', id, name: id, input: {}, remote: true, ...more });
const done = (id, more?) => ({ type: 'tool-result', id, output: 'ok', ...more });
const line = () => slot('stepsLabel')?.textContent;
const cardsInView = () =>
  slots('toolCard').flatMap((card) => (card.checkVisibility() ? card.dataset.name : []));
const announced = () => document.querySelector('[aria-live="polite"]').textContent;

async function begin(props?) {
  const world = await showChat({ steps: true, ...props });
  return { ...world, reply: await world.say('Hi') };
}

test('one line names each step, then says how long they took, and opens from the keyboard', async () => {
  const { reply } = await begin();
  for (const [chunk, label] of [
    [{ type: 'reasoning', text: 'Hmm' }, 'Thinking…'],
    [call('search'), 'Search'],
    [call('read', { parentId: 'search' }), 'Search · Read'],
    [done('read'), 'Search'],
    [done('search'), 'Working…'],
  ]) {
    reply.push(chunk);
    await expect.poll(line).toBe(label);
    expect([slots('assistantBubble'), slots('toolCard')]).toEqual([[], []]);
  }
  reply.push('Answer');
  reply.end();
  await expect.poll(announced).toBe('Answer');
  expect(line()).toMatch(/^Worked for \d+ s$/);
  slot('stepsToggle').focus();
  await userEvent.keyboard('{Enter}{Tab}{Tab}');
  await expect.element(button('Search Done')).toHaveFocus();
});

test('each step shows its query, and one that was interrupted is not folded', async () => {
  const { reply, chat } = await begin();
  reply.push(call('search', { input: { limit: 3, query: 'wet rock' } }), done('search'), call('buy'));
  await expect.poll(line).toBe('Buy');
  chat.stop();
  await expect.poll(cardsInView).toEqual(['buy']);
  slot('stepsToggle').click();
  await expect.element(button('Search wet rock Done')).toBeVisible();
});

test('is off by default', async () => {
  const { reply } = await begin({ steps: undefined });
  reply.push(call('search'));
  await expect.poll(cardsInView).toEqual(['search']);
  expect(slot('steps')).toBeNull();
});

test('failures, results for the user and the calls above them stay in view', async () => {
  const { reply } = await begin({ renderers: { tools: { weather: ToolCard } } });
  reply.push(call('plain'), done('plain'), call('weather'), done('weather'));
  reply.push(call('agent'), call('quiet', { parentId: 'agent' }), call('broken', { parentId: 'agent' }));
  reply.push(done('quiet'), done('broken', { error: 'Down' }), done('agent'));
  await expect.poll(cardsInView).toEqual(['weather', 'agent', 'broken']);
});

test('a nested request for approval is announced, and the call above it says that it is paused', async () => {
  const { reply, backend } = await begin();
  reply.push(
    call('agent'),
    { type: 'text', text: 'Notes', parentId: 'agent' },
    call('pay', { parentId: 'agent' }),
  );
  reply.push({ type: 'tool-approval', id: 'pay' });
  reply.end();
  await expect.poll(announced).toBe('Agent Paused Pay Needs approval');
  await button('Confirm').click();
  await backend.nextCall();
  await expect.poll(cardsInView).toEqual([]);
  expect(line()).toBe('Agent · Pay');
});

test('a sub-agent’s text cites its own sources, which are not the reply’s', async () => {
  const { reply } = await begin({ steps: false });
  const source = { type: 'source', url: 'https://example.com/grip', parentId: 'agent' };
  reply.push(
    call('agent'),
    source,
    { type: 'text', text: 'It grips [1].', parentId: 'agent' },
    done('agent'),
    'Answer',
  );
  reply.end();
  await expect.poll(announced).toBe('Agent Done Answer');
  for (const name of ['citation', 'sources'])
    await expect.poll(() => slots(name).map((each) => slot('steps').contains(each))).toEqual([true]);
});

test('a form keeps what was typed while the steps fold and unfold', async () => {
  const tools = [defineTool({ name: 'ask', description: 'Asks', render: () => <input aria-label="Note" /> })];
  const { reply } = await begin({ tools });
  reply.push(call('search'), done('search'), call('ask', { remote: false }));
  reply.end();
  await page.getByLabelText('Note').fill('Friday');
  for (const cards of [['search', 'ask'], ['ask']]) {
    await button('Waiting for you').click();
    expect(cardsInView()).toEqual(cards);
    await expect.element(page.getByLabelText('Note')).toHaveValue('Friday');
  }
});

test('a card does not fold while it has the focus, and comes back as it was left', async () => {
  const { reply, chat } = await begin();
  reply.push(call('pay'), { type: 'tool-approval', id: 'pay' });
  reply.end();
  await button('Pay Needs approval').click();
  chat.approveTool('pay');
  await expect.element(button('Pay Running…')).toHaveFocus();
  await button('Pay').click();
  await button('Pay').click();
  expect(cardsInView()).toEqual([]);
  await button('Pay').click();
  await expect.element(button('Pay Running…')).toHaveAttribute('aria-expanded', 'true');
});

test('a reasoning token redraws only its own text', async () => {
  const tool = vi.fn(() => null);
  const { reply } = await begin({ reasoning: 'open', renderers: { parts: { tool } } });
  reply.push(call('search'), done('search'), { type: 'reasoning', text: 'One' });
  await button('Thinking…').click();
  await expect.element(page.getByText('One')).toBeVisible();
  tool.mockClear();
  reply.push({ type: 'reasoning', text: ' two' });
  await expect.element(page.getByText('One two')).toBeVisible();
  expect(tool).not.toHaveBeenCalled();
});

test('unfolding many steps at the end of a thread leaves their line where it was', async () => {
  const parts = Array.from({ length: 30 }, (_, n) => ({
    type: 'tool',
    id: `${n}`,
    name: 'read',
    state: 'done',
  }));
  await showChat({
    steps: true,
    initialMessages: [
      ...numbered(21),
      { role: 'assistant', content: '', parts: [...parts, { type: 'text', text: 'Answer' }] },
    ],
  });
  await button('30 steps').hover();
  const top = () => slot('stepsToggle').getBoundingClientRect().top;
  const before = top();
  await button('30 steps').click();
  await expect.element(button('Jump to latest')).toBeVisible();
  expect(top()).toBeCloseTo(before, 0);
});

test('a row of one’s own gets its message’s steps', async () => {
  const timing = { start: 1000, end: 96_000 };
  const message = {
    role: 'assistant',
    content: 'Answer',
    parts: [{ type: 'reasoning', text: 'Hmm', timing }],
  };
  await render(
    <MessageRoot message={message}>
      <Steps />
      <MessageText />
    </MessageRoot>,
  );
  expect(line()).toBe('Worked for 1 min 35 s');
});

const plan = (state) => ({
  type: 'component',
  name: 'plan',
  id: 'p',
  props: { tasks: [{ title: 'Read', state }, 'Write'] },
});

test('a plan is updated in place, in view, and does not split the steps', async () => {
  const { reply } = await begin();
  const tasks = () => slots('planTask').map((task) => task.checkVisibility() && task.textContent);
  reply.push(call('first'), plan('running'), call('second'));
  await expect.poll(tasks).toEqual(['Read In progress', 'Write Not done']);
  reply.push(plan('done'));
  await expect.poll(tasks).toEqual(['Read Done', 'Write Not done']);
  expect(slots('steps')).toHaveLength(1);
});

test('a registered component named plan takes the built-in one’s place', async () => {
  const components = [defineComponent({ name: 'plan', description: 'A plan', render: () => 'Our plan' })];
  (await begin({ components })).reply.push(plan('running'));
  await expect.element(page.getByText('Our plan')).toBeVisible();
  expect(slot('plan')).toBeNull();
});

async function showOutput(output) {
  await render(<ToolCard defaultOpen call={{ id: '1', name: 'find', state: 'done', output }} />);
  await expect.poll(() => slot('toolValues')).not.toBeNull();
  return slot('toolValues');
}

test('an output links only whole web addresses, and its markup stays text', async () => {
  const texts = ['javascript:void 0', '/account', 'https://shop.example@other.example', '<b>Bold</b>'];
  const values = await showOutput(JSON.stringify([...texts, 'https://example.com/a?b=c']));
  expect([...values.querySelectorAll('a, b')].map(({ href }) => href)).toEqual(['https://example.com/a?b=c']);
  for (const text of texts) expect(values).toHaveTextContent(text);
});

const circular = { self: {} };
circular.self = circular;

test.each([
  ['a long list', Array.from({ length: 10_000 }, (_, n) => ({ n })), '… and 9,950 more'],
  ['many lists', Array(50).fill(Array(50).fill(1)), '… and 40 more'],
  ['a long text', 'x'.repeat(100_000), '… and 80,000 more characters'],
  ['deep nesting', JSON.parse(`${'{"a":'.repeat(200)}1${'}'.repeat(200)}`), '{"a":{"a":'],
  ['a circular object', circular, '[object Object]'],
])('%s is drawn within bounds', async (_, output, text) => {
  const values = await showOutput(output);
  expect(values).toHaveTextContent(text);
  expect(values.querySelectorAll('*').length).toBeLessThan(1500);
});

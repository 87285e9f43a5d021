import { defineComponent, defineTool } from 'confab-ui';
import { math } from 'confab-ui/plugins/math';
import { mermaid } from 'confab-ui/plugins/mermaid';
import * as v from 'valibot';

// The test gives the props in the address, and counts what happens through `window.note`.
const { schemas, command, ...props } = JSON.parse(new URLSearchParams(location.search).get('props'));

const REPLIES = {
  code: '```js\nconst answer = 42;\n```',
  formula: '\\(x^2\\)',
  diagram: '```mermaid\npie\n"Tea": 1\n```',
  tool: { type: 'tool-call', name: 'order', input: { item: 'tea' } },
  form: { type: 'tool-call', name: 'ask', input: { item: 'tea' } },
  plan: { type: 'component', name: 'plan', props: { tasks: [{ title: 'Brew the tea' }] } },
  component: { type: 'component', name: 'product', props: { item: 'tea' } },
};

async function* sendMessage(messages) {
  const { role, content, parts } = messages.at(-1);
  if (role === 'assistant') return yield `The tool is ${parts[0].state}.`;
  if (content === 'cite') return yield* [{ type: 'source', title: 'Tea list' }, 'It is in stock [1].'];
  const reply = REPLIES[content] ?? `You said ${content}`;
  yield reply.type === 'tool-call' ? { ...reply, id: `call-${messages.length}` } : reply;
}

const schema =
  schemas === 'valibot'
    ? v.object({ item: v.string() })
    : { type: 'object', properties: { item: { type: 'string' } }, required: ['item'] };
const described = { description: '', schema };

export const options = {
  sendMessage,
  storageKey: 'test',
  markdown: { plugins: [math(), mermaid()] },
  onError: ({ message }) => window.note(`error ${message}`),
  ...(schemas && {
    tools: [
      defineTool({
        ...described,
        name: 'order',
        confirm: false,
        run: () => window.note('ran order').then(() => 'Ordered'),
      }),
      defineTool({ ...described, name: 'ask', render: ({ input }) => <p>How much {input.item}?</p> }),
    ],
    components: [defineComponent({ ...described, name: 'product', render: ({ item }) => <p>Buy {item}</p> })],
  }),
  ...(command && { commands: [{ name: command, run: ({ args }) => window.note(`ran ${args}`) }] }),
  ...props,
};

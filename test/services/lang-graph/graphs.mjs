import { AIMessage, HumanMessage, RemoveMessage } from '@langchain/core/messages';
import {
  Annotation,
  interrupt,
  MessagesAnnotation,
  MessagesZodState,
  START,
  StateGraph,
} from '@langchain/langgraph';
import { ToolNode, toolsCondition } from '@langchain/langgraph/prebuilt';
import { createAgent, humanInTheLoopMiddleware, tool } from 'langchain';
import { z } from 'zod';
import { record, waitForRelease } from './log.mjs';
import { FakeModel } from './model.mjs';

const model = new FakeModel({});

function define(name, run) {
  const recorded = (input, config) => (record('ran', name), run(input, config));
  return tool(recorded, { name, description: name, schema: z.looseObject({}) });
}

const ask = define('ask', () => (interrupt('May I?') ? 'Allowed' : 'Not allowed'));
const helper = createAgent({ model, tools: [define('weather', () => 'Mild'), ask] });
const tools = [
  define('weather', () => JSON.stringify({ degrees: 21 })),
  define('remove', ({ path }) => `Removed ${path}`),
  define('erase', ({ path }) => `Erased ${path}`),
  define('wait', (_, { signal }) => waitForRelease(signal).then(() => 'Waited')),
  ask,
  define('consult', async () => (await helper.invoke({ messages: 'ask' })).messages.at(-1).text),
  define('delegate', async () => (await helper.invoke({ messages: 'weather' })).messages.at(-1).text),
];

const withApproval = (options) =>
  createAgent({
    model,
    tools,
    middleware: [humanInTheLoopMiddleware({ interruptOn: { remove: true, erase: true }, ...options })],
  }).graph;

const callModel = async ({ messages }, { context, signal }) => {
  record('contexts', context);
  return { messages: await model.invoke(messages, { signal }) };
};

/** A graph that runs `nodes` side by side. Asked for a schema that is not Zod's, the server runs a compiler. */
function graphOf(nodes, State = MessagesZodState) {
  const graph = new StateGraph(State).addNode(nodes);
  for (const name of Object.keys(nodes)) graph.addEdge(START, name);
  return graph;
}

const say = (...answers) => ({ messages: new AIMessage(JSON.stringify(answers)) });

export const agent = withApproval();
export const perCall = withApproval({ interruptMode: 'per_call' });
export const nested = graphOf({ inner: withApproval() });

export const breakpoint = graphOf({ model: callModel })
  .addNode('tools', new ToolNode(tools))
  .addConditionalEdges('model', toolsCondition)
  .addEdge('tools', 'model')
  .compile({ interruptBefore: ['tools'] });

/** It runs no tools, and keeps a second key beside its messages. */
export const plain = graphOf(
  {
    model: async (state, config) => ({
      ...(await callModel(state, config)),
      topics: [state.messages.at(-1).text],
    }),
  },
  Annotation.Root({
    ...MessagesAnnotation.spec,
    topics: Annotation({ reducer: (old, added) => [...old, ...added], default: () => [] }),
  }),
);

/** It keeps only the newest exchange, behind a summary. */
export const summary = graphOf({
  async model(state, config) {
    const { messages: reply } = await callModel(state, config);
    const kept = [new HumanMessage('Summary'), state.messages.at(-1), reply];
    return { messages: [new RemoveMessage({ id: '__remove_all__' }), ...kept] };
  },
});

/** A subgraph with a state of its own writes a draft, and the graph answers with a copy of another. */
export const drafts = graphOf({
  async writer(state) {
    await helper.invoke({ messages: 'weather' });
    return { messages: new AIMessage((await helper.invoke(state)).messages.at(-1).text) };
  },
});

/** Each asks only when the question is "go", and answers with what it was told. */
const asking = (ask) => (state, config) =>
  state.messages.at(-1).text === 'go' ? say(...ask()) : callModel(state, config);

export const question = graphOf({ one: asking(() => [interrupt({ question: 'Send it?', to: 'Ann' })]) });

export const form = graphOf({
  one: asking(() => [
    interrupt({ type: 'pick_size', sizes: ['S', 'M'] }, { responseSchema: z.object({ size: z.string() }) }),
  ]),
});

export const parallel = graphOf({
  one: asking(() => [interrupt('One?')]),
  two: ({ messages }) => (messages.at(-1).text === 'go' ? say(interrupt('Two?'), interrupt('Three?')) : {}),
});

/** It acts on an answer, and the node after that fails twice. */
export const flaky = graphOf({
  act: ({ messages }) =>
    messages.at(-1).text === 'go' ? say(interrupt('Send it?'), record('ran', 'act')) : {},
})
  .addNode('after', (state, config) => {
    if (state.messages.at(-1).type === 'human') return callModel(state, config);
    if (record('failures', true) < 3) throw new Error('The mail server is down');
    return say('Sent');
  })
  .addEdge('act', 'after');

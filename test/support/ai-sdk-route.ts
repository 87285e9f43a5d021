import {
  convertToModelMessages,
  createUIMessageStream,
  createUIMessageStreamResponse,
  jsonSchema,
  stepCountIs,
  streamText,
  tool,
  validateUIMessages,
} from 'ai';
import { vi } from 'vitest';
import { z } from 'zod';

export const finish = (unified) => ({
  type: 'finish',
  finishReason: { unified },
  usage: { inputTokens: { total: 10 }, outputTokens: { total: 5 } },
});
export const block = (type, delta, providerMetadata?) => [
  { type: `${type}-start`, id: '0' },
  { type: `${type}-delta`, id: '0', delta },
  { type: `${type}-end`, id: '0', providerMetadata },
];
export const says = (text) => [...block('text', text), finish('stop')];
export const calls = (toolName, input, toolCallId = 'c1') => [
  { type: 'tool-call', toolCallId, toolName, input: JSON.stringify(input) },
  finish('tool-calls'),
];

/** A model's stream that stays open until the test ends it. */
export function openStep(...first) {
  let controller;
  const stream = new ReadableStream({ start: (given) => void (controller = given) });
  const push = (...parts) => parts.forEach((part) => controller.enqueue(part));
  push(...first);
  return { stream, push, end: (...last) => (push(...last), controller.close()) };
}

/** A model that gives the replies of a seeded conversation, and refuses an image that is not one. */
export function playScript(script) {
  let count = 0;
  return (prompt) => {
    const parts = prompt.flatMap(({ content }) => content);
    const isCorrupt = ({ type, data }) => type === 'file' && data === btoa('not an image');
    if (parts.some(isCorrupt)) throw new Error('Could not process image');
    const { reasoning, text, calls = [], end, status } = script.next();
    if (status) throw new Error(`The provider answered ${status}`);
    return [
      ...(reasoning ? block('reasoning', reasoning) : []),
      ...(text ? block('text', text) : []),
      ...calls.map(({ name, input }) => ({
        type: 'tool-call',
        toolCallId: `c${count++}`,
        toolName: name,
        input,
      })),
      end && end !== 'length'
        ? { type: 'error', error: new Error('Overloaded') }
        : finish(end ?? (calls.length ? 'tool-calls' : 'stop')),
    ];
  };
}

function streamOf(step) {
  if (!Array.isArray(step)) return step.stream;
  const opened = openStep();
  opened.end(...step);
  return opened.stream;
}

/**
 * A real AI SDK route, which validates its messages and signs its approvals. Its model plays `steps`:
 * a list, or a function of the prompt. `data` is written before each reply.
 */
export function createRoute(steps, { onError, messagesOf = (body) => body.messages, data = [] } = {}) {
  const modelCalls = [];
  const model = {
    specificationVersion: 'v3',
    provider: 'test',
    modelId: 'test',
    supportedUrls: { '*/*': [/./] },
    async doStream(options) {
      modelCalls.push(options);
      return { stream: streamOf(Array.isArray(steps) ? steps.shift() : steps(options.prompt)) };
    },
  };
  const refund = vi.fn(async () => 'Refunded');
  const bodies = [];

  async function handler(request) {
    const body = await request.json();
    bodies.push(body);
    const tools = {
      refund: tool({ inputSchema: z.object({ order: z.number() }), needsApproval: true, execute: refund }),
      stock: tool({ inputSchema: z.object({}), execute: async () => 3 }),
      locate: tool({ inputSchema: z.object({}) }),
    };
    for (const [name, { description, inputSchema }] of Object.entries(body.tools ?? {})) {
      tools[name] = tool({ description, inputSchema: jsonSchema(inputSchema) });
    }
    const messages = await validateUIMessages({ messages: messagesOf(body, request), tools });
    const reply = streamText({
      model,
      tools,
      messages: await convertToModelMessages(messages),
      abortSignal: request.signal,
      stopWhen: stepCountIs(5),
      allowSystemInMessages: false,
      experimental_toolApprovalSecret: 'a secret for this test only',
      onError() {},
    }).toUIMessageStream({
      originalMessages: messages,
      sendSources: true,
      onError,
      generateMessageId: () => `server-${bodies.length}`,
      messageMetadata: ({ part }) => (part.type === 'finish' ? { usage: part.totalUsage } : undefined),
    });
    async function execute({ writer }) {
      for await (const event of reply) {
        writer.write(event);
        if (event.type === 'start') data.forEach((part) => writer.write(part));
      }
    }
    return createUIMessageStreamResponse({ stream: createUIMessageStream({ execute }) });
  }

  return { handler, refund, bodies, modelCalls, prompt: () => modelCalls.at(-1).prompt };
}

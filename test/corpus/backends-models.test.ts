import { anthropic, openai, openaiResponses } from 'confab-ui/backends';
import { describe, expect, test } from 'vitest';
import { toSse } from '../support/http';
import { filesIn, readCorpus, replay } from '../support/http-replay';

// Nothing here comes from the adapters. Calls and counts are read off the recordings; text is gathered
// by field name or, for Responses, taken from the server's own final copy.

const eventsIn = (folder, file) =>
  readCorpus(folder, file)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Every value under one of `keys`, at any depth, in order. */
const under = (value, ...keys) =>
  Object.entries(value && typeof value === 'object' ? value : {}).flatMap(([key, inner]) =>
    keys.includes(key) ? [inner ?? []].flat() : under(inner, ...keys),
  );

const named = (events) => events.map((event) => `event: ${event.type}\n${toSse([event])}`).join('');
const distinct = (values) => [...new Set(values)];

const summary = ({ text, reasoning, calls, sources, message, error }) => ({
  text,
  reasoning,
  calls: calls.map(({ name, input }) => [name, input]),
  sources: sources.map(({ url }) => url),
  end: error?.code ?? [message.finishReason, message.usage.inputTokens, message.usage.outputTokens],
});

function check(folder, table, run) {
  describe(folder, () => {
    test('has an expectation for every recording', () => {
      expect(
        Object.keys(table)
          .map((name) => `${name}.chunks.txt`)
          .sort(),
      ).toEqual(filesIn(folder));
    });
    test.each(Object.entries(table))('%s', (name, row) => run(eventsIn(folder, `${name}.chunks.txt`), row));
  });
}

const weather = ['weather', { location: 'San Francisco' }];

check(
  'openai-chat',
  {
    'alibaba-tool-call': [['tool-calls', 295, 22], weather],
    'azure-model-router.1': [['stop', 15, 78]],
    'compat-xai-tool-call': [['tool-calls', 307, 26], weather],
    'deepseek-reasoning': [['stop', 18, 219]],
    'deepseek-tool-call': [['tool-calls', 339, 83], weather],
    'groq-reasoning': [['stop', 17, 1107]],
    'groq-tool-call': [
      ['tool-calls', 210, 15],
      ['weather', {}],
    ],
    'mistral-incremental-tool-call': [
      ['tool-calls', 171, 14],
      ['webSearchTool', { query: 'current Berlin weather' }],
    ],
    'mistral-reasoning': [['stop', 10, 46]],
    'mistral-text': [['stop', 13, 8]],
    'mistral-tool-call': [['tool-calls', 124, 22], weather],
    'moonshotai-stream': [['stop', 9, 12]],
    'openai-text': [['stop', 16, 300]],
    'perplexity-citations': [['stop', 10, 336]],
    'xai-text': [['stop', 12, 1]],
    'xai-tool-call': [['tool-calls', 291, 26], weather],
  },
  async (events, [end, ...calls]) => {
    const text = under(events, 'content')
      .map((piece) => (typeof piece === 'string' ? piece : (piece.text ?? '')))
      .join('');
    const reasoning = under(events, 'reasoning', 'reasoning_content', 'thinking')
      .map((piece) => piece.text ?? piece)
      .join('');
    const ids = under(events, 'tool_calls').flatMap(({ id }) => id || []);
    expect(text || calls.length).toBeTruthy();
    for (const reply of await replay(openai, toSse([...events, '[DONE]']))) {
      expect(summary(reply)).toEqual({ text, reasoning, calls, sources: events.at(-1).citations ?? [], end });
      expect(reply.calls.map(({ id }) => id)).toEqual(ids);
    }
  },
);

const forecast = ['json', { elements: [{ location: 'San Francisco', temperature: 58, condition: 'sunny' }] }];

check(
  'anthropic',
  {
    'anthropic-clear-thinking.1': [['stop', 69, 53]],
    'anthropic-json-tool.1': [['tool-calls', 849, 47], forecast],
    'anthropic-json-tool.2': [['tool-calls', 849, 47], forecast],
    'anthropic-mcp.1': [
      ['stop', 1250, 83],
      ['echo', { message: 'hello world' }],
    ],
    'anthropic-message-delta-input-tokens': [['stop', 61, 2]],
    'anthropic-refusal': [['content-filter', 18, 5]],
    'anthropic-text': [['stop', 12, 30]],
    'anthropic-tool-no-args': [
      ['tool-calls', 565, 48],
      ['updateIssueList', {}],
    ],
    'anthropic-web-search-tool.1': [
      ['stop', 15665, 795],
      ['web_search', { query: 'tech news today September 26 2025' }],
    ],
    'duplicate-message-start': [['stop', 17, 227]],
  },
  async (events, [end, ...calls]) => {
    const deltas = under(events, 'delta');
    const [text, reasoning] = ['text', 'thinking'].map((key) => under(deltas, key).join(''));
    const sources = distinct(under(deltas, 'url'));
    for (const reply of await replay(anthropic, named(events))) {
      expect(summary(reply)).toEqual({ text, reasoning, calls, sources, end });
      expect(under(reply.message, 'signature')).toEqual(under(deltas, 'signature'));
      for (const call of reply.calls)
        expect(call.remote === true && call.state === 'done').toBe(end[0] === 'stop');
    }
  },
);

/** A recording may hold several responses, one after another. */
function responsesIn(events) {
  const starts = events.flatMap(({ type }, index) => (type === 'response.created' ? [index] : []));
  return starts.map((start, index) => events.slice(start, starts[index + 1]));
}

function callIn({ type, name, action, arguments: text }) {
  if (text) return [[name, JSON.parse(text)]];
  return type === 'web_search_call' ? [['web_search', { ...action, sources: undefined }]] : [];
}

check(
  'openai-responses',
  {
    'azure-text.1': ['stop'],
    'azure-tool-call.1': ['tool-calls'],
    'github-copilot-id-rotation.1': ['stop'],
    'lmstudio-tool-call.1': ['tool-calls'],
    'openai-error.1': ['quota-exceeded'],
    'openai-mcp-tool-approval.1': ['tool-calls'],
    'openai-phase.1': ['stop'],
    'openai-reasoning-encrypted-content.1': ['tool-calls', 'tool-calls', 'tool-calls', 'stop'],
    'openai-web-search-tool.1': ['stop'],
  },
  async (events, reasons) => {
    const responses = responsesIn(events);
    expect(responses).toHaveLength(reasons.length);
    for (const [index, response] of responses.entries()) {
      const { output, usage, error } = response.at(-1).response;
      const textsOf = (kind) =>
        under(
          output.filter(({ type }) => type === kind),
          'text',
        );
      const approvals = output.filter(({ type }) => type === 'mcp_approval_request').map(({ id }) => id);
      for (const reply of await replay(openaiResponses, named(response))) {
        expect(summary(reply)).toEqual({
          text: textsOf('message').join('\n\n'),
          reasoning: textsOf('reasoning').join('\n\n'),
          calls: output.flatMap(callIn),
          sources: distinct(under(under(output, 'annotations'), 'url')),
          end: error ? reasons[index] : [reasons[index], usage.input_tokens, usage.output_tokens],
        });
        expect(reply.calls.flatMap(({ approval }) => approval?.id ?? [])).toEqual(approvals);
        if (error) expect(reply.error.message).toContain(error.message.slice(0, 40));
      }
    }
  },
);

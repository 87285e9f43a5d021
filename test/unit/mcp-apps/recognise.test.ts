import { fromUIMessages } from 'confab-ui/ai-sdk';
import { agUi, aiSdk } from 'confab-ui/backends';
import { expect, test } from 'vitest';
import { isErrorResult, toMcpResult } from '../../../src/mcp-apps/host/tool-result';
import { ask, serveEvents } from '../../support/http';

const resourceUri = 'ui://sales/chart';
const result = { content: [{ type: 'text', text: 'Up' }], structuredContent: { total: 3 } };

test.each([
  [
    { clientName: 'sales', app: { resourceUri, mimeType: 'text/html;profile=mcp-app' } },
    { resourceUri, server: 'sales' },
  ],
  [{ app: { resourceUri: 'https://example.com' } }, undefined],
  [{ app: 'chart' }, undefined],
])('the AI SDK’s toolMetadata %j, streamed or stored', async (toolMetadata, app) => {
  const call = { toolCallId: 'c', toolName: 'chart', input: {}, toolMetadata };
  const { url } = await serveEvents([
    { type: 'tool-input-available', ...call },
    { type: 'tool-output-available', toolCallId: 'c', output: result },
    { type: 'finish' },
  ]);
  const { message: streamed } = await ask(aiSdk({ url }));
  const [stored] = fromUIMessages([
    {
      id: 'm',
      role: 'assistant',
      parts: [{ type: 'dynamic-tool', state: 'output-available', output: result, ...call }],
    },
  ]);
  for (const { parts } of [streamed, stored])
    expect([parts[0].app, toMcpResult(parts[0])]).toEqual([app, result]);
});

test('each of AG-UI’s mcp-apps activities goes on its own call', async () => {
  const ids = { threadId: 't', runId: 'r' };
  const call = (toolCallId) => [
    { type: 'TOOL_CALL_START', toolCallId, toolCallName: 'chart' },
    { type: 'TOOL_CALL_ARGS', toolCallId, delta: JSON.stringify({ city: toolCallId }) },
    { type: 'TOOL_CALL_END', toolCallId },
  ];
  const end = (toolCallId) => ({
    type: 'TOOL_CALL_RESULT',
    messageId: `r-${toolCallId}`,
    toolCallId,
    content: 'Up',
  });
  const activity = (city, fields) => ({
    type: 'ACTIVITY_SNAPSHOT',
    messageId: `a-${city}`,
    activityType: 'mcp-apps',
    content: { resourceUri, result, toolInput: { city }, serverHash: 'hash', ...fields },
  });
  const { url } = await serveEvents([
    { type: 'RUN_STARTED', ...ids },
    ...['Oslo', 'Rome', 'Bern'].flatMap(call),
    ...['Oslo', 'Rome', 'Bern'].map(end),
    { type: 'TEXT_MESSAGE_CHUNK', messageId: 'm', delta: 'Here.' },
    activity('Oslo', { serverId: 'sales' }),
    activity('Rome'),
    { type: 'RUN_FINISHED', ...ids },
  ]);
  const backend = agUi({ url });
  const {
    message: { parts },
  } = await ask(backend);
  expect(parts.map(({ state, output, app, text }) => text ?? [state, output, app])).toEqual([
    ['done', 'Up', { resourceUri, result, server: 'sales' }],
    ['done', 'Up', { resourceUri, result, server: 'hash' }],
    ['done', 'Up', undefined],
    'Here.',
  ]);
});

test.each([
  ['Up', { content: [{ type: 'text', text: 'Up' }] }],
  [{ total: 3 }, { content: [{ type: 'text', text: '{"total":3}' }], structuredContent: { total: 3 } }],
  [{ structuredContent: { total: 3 } }, { content: [], structuredContent: { total: 3 } }],
  [undefined, { content: [] }],
])('the output %j reaches a view as an MCP result', (output, expected) => {
  expect(toMcpResult({ output })).toEqual(expected);
});

test('a result that says it is an error counts as a failed call', () => {
  expect([result, { ...result, isError: true }].map((output) => isErrorResult({ output }))).toEqual([
    false,
    true,
  ]);
});

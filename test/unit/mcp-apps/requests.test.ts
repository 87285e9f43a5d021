import { mcpApps } from 'confab-ui/mcp-apps';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addCall } from '../../../src/mcp-apps/host/view-record';
import { createViewRequests } from '../../../src/mcp-apps/host/view-requests';

const tools = [{ name: 'read', annotations: { readOnlyHint: true } }, { name: 'write' }];
const open = () => new AbortController().signal;

function start({ confirm, hasRun = false, answer = async () => ({ content: [] }) } = {}) {
  const life = new AbortController();
  const view = { life, ran: [], shown: undefined, onError: vi.fn() };
  const host = {
    signal: life.signal,
    record: { hasRun, calls: [] },
    state: () => ({ options: { confirm }, call: { app: { server: 'sales' } } }),
    askServer: async ({ method, params }, callSignal) =>
      method === 'tools/list' ? { tools } : (view.ran.push(params.name), answer(callSignal)),
    onRequest: (request) => (view.shown = request),
    onRecorded() {},
    onError: view.onError,
  };
  return Object.assign(view, createViewRequests(host, { isActive: false, hasBeenActive: false }));
}

test('`confirm` decides for each tool, and one that throws asks the user', async () => {
  const confirm = vi.fn((tool) => !tool.annotations.readOnlyHint);
  const view = start({ confirm });
  await view.callTool({ name: 'read' }, open());
  expect(confirm).toHaveBeenCalledWith(tools[0], 'sales');
  void view.callTool({ name: 'write' }, open());
  await expect.poll(() => view.shown?.name).toBe('write');
  expect([view.ran, view.onError.mock.calls.length]).toEqual([['read'], 1]);
});

test('in a restored view, one Confirm lets through the calls that would not have needed it', async () => {
  const view = start({ confirm: ({ name }) => name === 'write', hasRun: true });
  for (const name of ['read', 'write', 'read']) void view.callTool({ name }, open());
  await expect.poll(() => view.shown?.name).toBe('read');
  expect(view.ran).toEqual([]);
  view.shown.answer(true);
  await expect.poll(() => view.ran).toEqual(['read', 'read']);
  expect(view.shown.name).toBe('write');
});

test('a request that is taken back is not replaced at once, and an eleventh is refused', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const view = start();
  const first = new AbortController();
  const withdrawn = view.openLink('https://example.com/first', first.signal);
  for (let index = 0; index < 9; index++) void view.openLink('https://example.com/next', open());
  expect(await view.openLink('https://example.com/last', open())).toBe(false);
  first.abort();
  expect([await withdrawn, view.shown]).toEqual([false, undefined]);
  vi.runAllTimers();
  expect(view.shown.url).toBe('https://example.com/next');
});

test.each([
  ['is cancelled by its view', false, true],
  ['goes on when its view is unmounted', true, false],
])('a running call %s', async (_, isUnmounted, isAborted) => {
  const answer = vi.fn(() => new Promise(() => {}));
  const view = start({ confirm: false, answer });
  const request = new AbortController();
  void view.callTool({ name: 'read' }, request.signal);
  await expect.poll(() => view.ran).toEqual(['read']);
  if (isUnmounted) view.life.abort();
  request.abort();
  expect(answer.mock.calls[0][0].aborted).toBe(isAborted);
});

test('a failed call goes to onError, and the view is not told the cause', async () => {
  const failure = new Error('https://app.example.com/api/mcp answered 500.');
  const view = start({ confirm: false, answer: () => Promise.reject(failure) });
  await expect(view.callTool({ name: 'read' }, open())).rejects.toThrow(/^The server did not answer/);
  expect(view.onError).toHaveBeenCalledWith(failure);
});

test('the record of startup calls has a limit on their number and size', () => {
  const record = { calls: [] };
  expect(addCall(record, { name: 'read', result: { text: 'x'.repeat(200_000) } })).toBe(false);
  for (let index = 0; index < 30; index++) addCall(record, { name: 'read', result: {} });
  expect(record.calls).toHaveLength(20);
});

test.each([
  [{ url: '/mcp' }, /needs `sandboxUrl`/],
  [{ sandboxUrl: 'https://sandbox.example.net' }, /needs `url`/],
  [
    { sandboxUrl: 'https://sandbox.example.net', url: '/mcp', maxHeight: NaN },
    /`maxHeight` to be a number above 0/,
  ],
])('mcpApps(%j) says what is missing', (options, message) => {
  expect(() => mcpApps(options)).toThrow(message);
});

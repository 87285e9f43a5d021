import { getRequestListener } from '@hono/node-server';
import { assistant } from 'confab-ui/assistant';
import { aiSdk, remote } from 'confab-ui/backends';
import { createHandler } from 'confab-ui/server';
import { describe, expect, test } from 'vitest';
import { createRoute, playScript } from '../../support/ai-sdk-route';
import { createScript, FUZZ_TIMEOUT, runConversations } from '../../support/conversations';
import { listen, serveHandler } from '../../support/http';
import { PROVIDERS, startProvider } from '../../support/providers';

const NAMES = Object.keys(PROVIDERS);

/** A backend that recovers from a refusal would hide that it broke a rule, so that is checked apart. */
function breaksNoRule(...mocks) {
  return () => {
    const faults = mocks.flatMap((mock) => mock.faults());
    for (const mock of mocks) mock.refusals.length = mock.requests.length = 0;
    expect(faults).toEqual([]);
  };
}

describe('a plain message always gets an answer', FUZZ_TIMEOUT, () => {
  test.each(NAMES)('from %s', async (name) => {
    const mock = await startProvider(name);
    await runConversations({ script: mock.script, backend: () => mock.backend, check: breaksNoRule(mock) });
  });

  test('as a thread moves between providers', async () => {
    const script = createScript();
    // A filter that refuses what another provider answered costs one failed turn: see refusals.test.ts.
    const settings = { script, hasVision: false, hasFilter: false };
    const mocks = await Promise.all(NAMES.map((name) => startProvider(name, settings)));
    const backend = (pick) => mocks[pick % mocks.length].backend;
    await runConversations({ script, backend, check: breaksNoRule(...mocks) });
  });

  test('when no model’s name says what it is, and signatures stop being valid', async () => {
    const script = createScript();
    const settings = { script, model: 'local', bindsThinking: true, hasFilter: false };
    const mocks = await Promise.all(NAMES.map((name) => startProvider(name, settings)));
    function backend(pick) {
      const mock = mocks[pick % mocks.length];
      mock.key = `key ${pick}`;
      mock.requests.length = 0;
      return mock.backend;
    }
    await runConversations({ script, backend });
  });

  test('from an AI SDK route', async () => {
    const script = createScript();
    const { url } = await serveHandler(createRoute(playScript(script)).handler);
    await runConversations({ script, backend: () => aiSdk({ url }) });
  });

  test('from an assistant behind a handler with low limits', async () => {
    const mock = await startProvider('Anthropic');
    const limits = { maxMessages: 8, maxBodyBytes: 90_000, onError() {} };
    const handler = createHandler(assistant({ backend: mock.backend }), limits);
    const backend = remote(await listen(getRequestListener(handler, { overrideGlobalObjects: false })));
    await runConversations({ script: mock.script, backend: () => backend, check: breaksNoRule(mock) });
  });
});

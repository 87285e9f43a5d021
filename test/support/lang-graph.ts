import { execSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createChat } from 'confab-ui/core';
import { createThreads } from 'confab-ui/threads';
import { vi } from 'vitest';

const fixture = join(import.meta.dirname, '../services/lang-graph');

function install() {
  const lock = readFileSync(join(fixture, 'package-lock.json'), 'utf8');
  const stamp = join(fixture, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  execSync('npm ci --prefix . --legacy-peer-deps --ignore-scripts --no-audit --no-fund', { cwd: fixture });
  writeFileSync(stamp, lock);
}

/** Starts the fixture's servers. They get none of this process's environment, so no key can turn tracing on. */
export async function startLangGraph() {
  install();
  const cwd = mkdtempSync(join(tmpdir(), 'confab-lang-graph-'));
  const env = { LANGSMITH_TRACING: 'false', LANGGRAPH_CLI_NO_ANALYTICS: '1', LOG_LEVEL: 'error' };
  const child = fork(join(fixture, 'server.mjs'), { cwd, env, execArgv: ['--no-warnings'], silent: true });
  const output = Promise.all([child.stdout.toArray(), child.stderr.toArray()]);
  const exited = once(child, 'exit');
  const [addresses] = await Promise.race([once(child, 'message'), exited]);
  if (!addresses?.url)
    throw new Error(`The LangGraph fixture did not start.\n${(await output).flat().join('')}`);
  async function stop() {
    child.kill('SIGKILL');
    await exited;
    rmSync(cwd, { recursive: true });
  }
  return { ...addresses, stop };
}

export const until = (check) => vi.waitUntil(check, { timeout: 20_000, interval: 20 });

/** A store that holds JSON, as a real one does. */
function memoryStore(saved) {
  return {
    list: async () => ({ threads: Object.values(saved).map(({ thread }) => thread) }),
    read: async (id) =>
      saved[id] && { thread: saved[id].thread, messages: Object.values(saved[id].messages) },
    async write(change) {
      const { thread, messages, removed } = JSON.parse(JSON.stringify(change));
      const entry = (saved[thread.id] ??= { thread, messages: {} });
      Object.assign(entry.thread, thread);
      for (const each of messages) entry.messages[each.message.id] = each;
      for (const id of removed) delete entry.messages[id];
    },
    remove: async (id) => void delete saved[id],
  };
}

/** A page with a chat and its threads. `makeBackend` is given the page's `fetch`. */
export function openPage(makeBackend, options = {}) {
  let saved = {};
  let life;

  function load() {
    const { signal } = (life = new AbortController());
    const pageFetch = (url, init) =>
      fetch(url, init.keepalive ? init : { ...init, signal: AbortSignal.any([init.signal, signal]) });
    const onError = (error) => signal.aborted || page.errors.push(error);
    page.chat = createChat({ sendMessage: makeBackend(pageFetch), onError, ...options });
    // Chats that share a key tell each other of their changes, as tabs do.
    page.threads = createThreads(page.chat, {
      storageKey: crypto.randomUUID(),
      threadStore: memoryStore(saved),
    });
  }

  const page = {
    errors: [],
    messages: () => page.chat.getState().messages,
    threadId: () => page.chat.getState().threadId,
    status: () => page.chat.getState().status,
    reply: () => page.messages().findLast(({ role }) => role === 'assistant'),
    calls: () => page.reply().parts.filter(({ type }) => type === 'tool'),
    cards: () => page.calls().filter(({ state }) => state.startsWith('awaiting')),
    rest: () => until(() => !['waiting', 'streaming'].includes(page.status())),

    /** Approves or declines each card in turn, and waits for what follows. */
    async answer(...approvals) {
      page
        .cards()
        .forEach(({ id }, index) => page.chat[approvals[index] ? 'approveTool' : 'declineTool'](id));
      await page.rest();
    },

    /** The page goes with no word to the server. `meanwhile` may change what it had stored. */
    async reload(meanwhile?) {
      const threadId = page.threadId();
      await page.threads.flush();
      saved = structuredClone(saved);
      life.abort();
      const id = (await meanwhile?.(saved)) ?? threadId;
      load();
      await page.threads.openThread(id);
    },
  };
  load();
  return page;
}

// Follows Dopomogai's published description. Tested against a stand-in, and never run against the real service.
// ASSUMED: every payload, and the routes for tokens and conversations. The description gives only `/stream`
// and three event names.
import { json, sessionTokens, sse, type HttpRequest } from 'confab-ui/backends';
import { ChatError, type Message, type SendOptions, type ToolPart } from 'confab-ui/core';
import type { StoredMessage, StoredThread, ThreadStore } from 'confab-ui/threads';
import { newText } from './new-text';

interface Options {
  base: string;
  /** Your own route, which keeps the key and answers `{ access_token }`. */
  tokenUrl: string;
}

interface Event {
  content?: string;
  tool_call_id: string;
  name: string;
  arguments?: unknown;
}

const sessionFor = ({ tokenUrl }: Options) =>
  sessionTokens({ url: tokenUrl, map: (reply) => ({ token: reply.access_token as string }) });

/** The answers to the calls that the last reply ended with, if this request extends that reply. */
function toolResults(last?: Message) {
  if (last?.role !== 'assistant') return undefined;
  const step = last.parts.at(-1)?.step;
  return last.parts
    .filter((part): part is ToolPart => part.type === 'tool' && part.step === step)
    .map(({ id, state, output, error }) => ({
      tool_call_id: id,
      result: state === 'done' ? output : { error: error ?? state },
    }));
}

export const dopomogai = (options: Options) =>
  sse<Event>({
    url: `${options.base}/stream`,
    session: sessionFor(options),
    request(messages, { threadId, tools }) {
      const results = toolResults(messages.at(-1));
      const news = results ? { tool_results: results } : { message: newText(messages) };
      return { body: { conversation_id: threadId, tools, ...news } };
    },
    map(data, { event }) {
      if (event === 'message_chunk') return data.content;
      // ASSUMED: the name of the thinking event, and that each holds only the next piece.
      if (event === 'thinking_chunk') return { type: 'reasoning', text: data.content ?? '' };
      if (event !== 'tool_call_start') return undefined;
      return { type: 'tool-call', id: data.tool_call_id, name: data.name, input: data.arguments };
    },
  });

interface Conversation {
  id: string;
  title?: string;
  /** An ISO 8601 time. */
  updated_at?: string;
  archived?: boolean;
  /** Oldest first. Only the route for one conversation gives them. */
  messages?: { id: string; role: string; content?: string; thinking?: string; created_at?: string }[];
}

async function fetchJson<Answer>(options: Options, path: string, request: HttpRequest, send: SendOptions) {
  let answer: Answer | undefined;
  const backend = json<Answer>({
    url: `${options.base}${path}`,
    session: sessionFor(options),
    request: () => request,
    map: (data) => void (answer = data),
  });
  for await (const chunk of backend([], send)) void chunk;
  return answer as Answer;
}

export const dopomogaiConversations = (options: Options, send: SendOptions) =>
  fetchJson<Conversation[]>(options, '/conversations', { method: 'GET' }, send);

const toTime = (time?: string) => Date.parse(time ?? '') || 0;

const toThread = ({ id, title, updated_at }: Conversation): StoredThread => ({
  version: 1,
  id,
  title: title ?? '',
  updatedAt: toTime(updated_at),
});

function toRecords({ messages = [] }: Conversation): StoredMessage[] {
  const shown = messages.filter(({ role }) => role === 'user' || role === 'assistant');
  return shown.map(({ id, role, content, thinking, created_at }, index) => ({
    version: 1,
    parentId: shown[index - 1]?.id ?? null,
    message: {
      id,
      role: role as Message['role'],
      content: content ?? '',
      parts: [
        ...(thinking ? [{ type: 'reasoning' as const, text: thinking }] : []),
        ...(content ? [{ type: 'text' as const, text: content }] : []),
      ],
      status: 'complete',
      createdAt: toTime(created_at),
    },
  }));
}

/**
 * The service's conversations, for the `threadStore` prop. ASSUMED: `/stream` makes a conversation under the id
 * that it is sent, and records its messages. So none is written here, and a thread reopens as the service has it.
 */
export function dopomogaiThreadStore(options: Options): ThreadStore {
  /** Resolves to nothing for a thread that the service has not heard of yet. */
  async function call(id: string, request: HttpRequest, send: SendOptions) {
    try {
      return await fetchJson<Conversation>(
        options,
        `/conversations/${encodeURIComponent(id)}`,
        request,
        send,
      );
    } catch (error) {
      if (error instanceof ChatError && error.status === 404) return undefined;
      throw error;
    }
  }

  return {
    // ASSUMED: the list comes whole, with no search of its own.
    async list({ query = '' }, send) {
      const words = query.toLowerCase().split(/\s+/);
      const threads = (await dopomogaiConversations(options, send))
        .filter(({ archived }) => !archived)
        .map(toThread)
        .filter(({ title }) => words.every((word) => title.toLowerCase().includes(word)));
      return { threads: threads.sort((a, b) => b.updatedAt - a.updatedAt) };
    },
    async read(id, send) {
      const found = await call(id, { method: 'GET' }, send);
      return found && !found.archived ? { thread: toThread(found), messages: toRecords(found) } : undefined;
    },
    // A change has a title when its thread is new, renamed, or brought back by Undo.
    async write({ thread: { id, title } }, send) {
      if (title !== undefined) await call(id, { method: 'PATCH', body: { title, archived: false } }, send);
    },
    // ASSUMED: a conversation can be archived. Do not delete it here: Undo could not write its messages back.
    async remove(id, send) {
      await call(id, { method: 'PATCH', body: { archived: true } }, send);
    },
  };
}

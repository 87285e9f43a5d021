import { randomUUID } from 'node:crypto';
import type { LiveEvent, Recipient } from 'confab-ui/core';
import type { SocketHandler } from 'confab-ui/server';
import { DAY, type Store } from './store';
import type { Threads } from './thread-store';
import type { Entry, Transcripts } from './transcripts';

export const TO_ASSISTANT = 'Back to the assistant';
const WELCOME = 'You are through to the desk. What can we do for you?';
const AGENT = { name: 'Support desk', human: true };
const MAX_EVENTS = 50;

interface Parts {
  store: Store;
  transcripts: Transcripts;
  threads: Threads;
  sockets: SocketHandler;
}

/** A later event about the same thing takes the place of an earlier one. */
const subjectOf = (event: LiveEvent) =>
  [event.type, event.threadId, 'messageId' in event && event.messageId].join();

/** What a human agent can do. Each action is for the thread from which the person last wrote to the desk. */
export function createDesk({ store, transcripts, threads, sockets }: Parts) {
  const lastHeard = async (personId: string) =>
    (await store.values.get<{ threadId?: string; messageId?: string }>(`desk:${personId}`)) ?? {};

  /** The event is kept, for a page that is closed or offline. */
  async function notify(personId: string, event: LiveEvent) {
    const add = (old: LiveEvent[] = []) =>
      [...old.filter((each) => subjectOf(each) !== subjectOf(event)), event].slice(-MAX_EVENTS);
    await store.update(`events:${personId}`, add, 30 * DAY);
    sockets.notify(personId, event);
  }

  const fromAgent = (content: string, id: string, threadId?: string): Entry => ({
    id,
    threadId,
    role: 'assistant',
    content,
    createdAt: Date.now(),
    author: AGENT,
    choices: [TO_ASSISTANT],
  });

  async function push(personId: string, entry: Entry) {
    await transcripts.add(personId, [entry]);
    sockets.push(personId, entry);
  }

  return {
    /** The pushes and events for a socket that has just opened. Each turn repeats its own thread's handover. */
    async missed(personId: string, after?: string, threadId?: string) {
      const events = (await store.values.get<LiveEvent[]>(`events:${personId}`)) ?? [];
      return [
        ...(await transcripts.pushedAfter(personId, after, threadId)),
        ...events.filter((event) => event.type !== 'handover' || event.threadId === threadId),
      ];
    },

    handOver: (personId: string, recipient: Recipient, threadId?: string) =>
      notify(personId, { type: 'handover', threadId, recipient }),

    welcome: (personId: string, askedWith: string, threadId?: string) =>
      push(personId, fromAgent(WELCOME, `${askedWith}:welcome`, threadId)),

    async receive(personId: string, { id: messageId, threadId }: Entry) {
      await store.values.set(`desk:${personId}`, { threadId, messageId }, 30 * DAY);
      await notify(personId, { type: 'receipt', threadId, messageId, receipt: 'delivered' });
    },

    async markRead(personId: string) {
      const { threadId, messageId } = await lastHeard(personId);
      if (messageId) await notify(personId, { type: 'receipt', threadId, messageId, receipt: 'read' });
    },

    async showTyping(personId: string) {
      const { threadId } = await lastHeard(personId);
      sockets.notify(personId, { type: 'typing', threadId, author: AGENT });
    },

    async send(personId: string, content: string) {
      const { threadId } = await lastHeard(personId);
      const entry = fromAgent(content, randomUUID(), threadId);
      // Their page may be closed, and will then look for the answer in the stored thread.
      const message = { ...entry, status: 'complete', parts: [{ type: 'text', text: content }] };
      if (threadId) await threads.append(personId, threadId, message).catch(console.error);
      await push(personId, entry);
    },

    /** Changes the text of the agent's last message. */
    async correct(personId: string, content: string) {
      const { threadId } = await lastHeard(personId);
      const last = (await transcripts.pushedAfter(personId, undefined, threadId)).at(-1);
      if (!last) return;
      await transcripts.add(personId, [{ ...last, content }]);
      await notify(personId, { type: 'update', threadId, messageId: last.id, changes: { content } });
    },
  };
}

export type Desk = ReturnType<typeof createDesk>;

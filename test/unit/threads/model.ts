// Two tabs, two users and a server, with a record of everything that was said and where it belongs.
import { editMessage, regenerate, switchBranch } from 'confab-ui/threads';
import { expect } from 'vitest';
import { nextTask } from '../../support/chat';
import { simulateBrowser } from './simulated-browser';
import { openSimulatedTab, pushServer } from './simulated-tab';

const USERS = ['first', 'second'];
const pickFrom = (list, pick) => list[pick % list.length];

export async function createModel({ hasConsent, whileBusy }) {
  const browser = simulateBrowser();
  const server = pushServer();
  let user = USERS[0];
  const as = (id) => ({ identity: { user: { id } } });
  /** The text of every question that a page has sent, and of those that were ever in a queue. */
  const [sent, everQueued] = [[], new Set()];
  const onMessage = ({ role, content }) => role === 'user' && sent.push(content);
  const options = () => ({
    server,
    whileBusy,
    onMessage,
    ...as(user),
    ...(hasConsent && { consent: { version: '1' } }),
  });
  const tabs = [0, 1].map(() => openSimulatedTab(browser, options()));
  /**
   * `place` is the thread that the user had chosen: by its `id`, or just the same one as for other texts.
   * `fate` is `kept`, `erased`, or `unsure` for what was left behind before anything could be stored.
   */
  const texts = [];
  const places = [{}, {}];
  /** What each tab holds while it may store nothing. */
  const unstored = [[], []];
  const failedReads = [0, 0];

  const isStoring = (which) => !['gated', 'erasing'].includes(tabs[which].phase());
  const openId = (which) => tabs[which].chat.getState().threadId;

  function record(kind, which, place = places[which]) {
    const entry = { kind, text: `${kind} ${texts.length};`, user, place, fate: 'kept' };
    texts.push(entry);
    if (which !== undefined && !isStoring(which)) unstored[which].push(Object.assign(entry, { place: {} }));
    return entry.text;
  }

  function leave(which) {
    for (const entry of unstored[which].splice(0)) entry.fate = 'unsure';
    places[which] = {};
  }

  async function erase(which, action) {
    [0, 1].forEach(leave);
    for (const entry of texts) if (entry.user === user && entry.fate === 'kept') entry.fate = 'erased';
    server.forget(user);
    server.drop();
    tabs[which].chat[action]();
    await browser.deliver();
  }

  /** Runs an action on a message of the open thread. */
  function withMessage(which, role, pick, action) {
    const { messages } = tabs[which].chat.internals.thread.getState();
    const message = pickFrom(
      messages.filter((each) => each.role === role),
      pick,
    );
    if (message && isStoring(which) && tabs[which].phase() !== 'restoring')
      tabs[which].page.run(() => void action(tabs[which].chat, message.id));
  }

  /** Takes a message of the queue back. Only the first tab does, since of two such changes the later wins. */
  function withQueueItem(pick, action) {
    const item = pickFrom(tabs[0].chat.getState().queue, pick);
    if (!item || tabs[0].phase() !== 'ready') return;
    const entry = texts.find(({ text }) => text === item.content);
    if (entry.fate === 'kept') entry.fate = 'unsure';
    action(tabs[0].chat, item.id);
  }

  function choose(which, place, action) {
    if (!isStoring(which)) return;
    places[which] = place;
    void action(tabs[which].threads);
  }

  const steps = {
    send(which) {
      // As `send` does, so that the gate is known before the text is recorded.
      tabs[which].chat.approveTool('none');
      void tabs[which].chat.send(record('question', which));
    },
    type: (which) => tabs[which].chat.setDraft(tabs[which].chat.getState().draft + record('draft', which)),
    edit: (which, pick) =>
      withMessage(which, 'user', pick, (chat, id) =>
        editMessage(chat, id, record('question', which, { id: openId(which) })),
      ),
    editQueued: (_, pick) =>
      withQueueItem(pick, (chat, id) => chat.editQueueItem(id, record('question', 0, { id: openId(0) }))),
    removeQueued: (_, pick) => withQueueItem(pick, (chat, id) => chat.removeQueueItem(id)),
    resume: (which) => tabs[which].chat.resumeQueue(),
    /** Both tabs show one thread, and resume before either has heard of the other. */
    async resumeBoth(which) {
      await browser.settle();
      const id = openId(which);
      if (!tabs[1 - which].threads.getState().threads.some((thread) => thread.id === id)) return;
      tabs[which].chat.stop();
      choose(1 - which, { id }, (threads) => threads.openThread(id));
      await browser.settle();
      [0, 1].forEach(steps.resume);
    },
    stop: (which) => tabs[which].chat.stop(),
    regenerate: (which, pick) => withMessage(which, 'assistant', pick, regenerate),
    branch(which, pick) {
      const { chat, page } = tabs[which];
      const other = pickFrom(chat.getState().alternatives, pick);
      if (other) page.run(() => switchBranch(chat, other.message.id));
    },
    async reply(which, pick) {
      const call = tabs[which].backend.calls.at(-1);
      if (!call || call.options.signal.aborted || call.isEnded) return;
      const { threadId } = call.options;
      if (!call.hasText) call.push(record('reply', which, { id: threadId }));
      // Once its thread is left, a reply to a message for a person is stored only when it has ended.
      if (!call.hasText && threadId !== openId(which)) texts.at(-1).fate = 'unsure';
      [call.hasText, call.isEnded] = [true, pick % 2 === 0];
      if (call.isEnded) call.end();
      await nextTask();
      await browser.tick(20);
    },
    new: (which) => choose(which, { isNew: true }, (threads) => threads.newThread()),
    open(which, pick) {
      const { id } = pickFrom(tabs[which].threads.getState().threads, pick) ?? {};
      if (id) choose(which, { id }, (threads) => threads.openThread(id));
    },
    search: (which, pick) => void tabs[which].threads.search(pick % 2 ? 'question' : ''),
    async reload(which, pick) {
      // A choice of thread that is still waiting goes with the page.
      const place =
        tabs[which].phase() === 'ready' && tabs[which].contents().length ? { id: openId(which) } : {};
      leave(which);
      places[which] = place;
      failedReads[which] = 0;
      tabs[which] = await tabs[which].reload(as(user), { writesLand: pick % 2 === 0 });
    },
    push(which, pick) {
      const { id } = (pick % 3 && pickFrom(tabs[which].threads.getState().threads, pick)) || {};
      server.push(record('push', undefined, { id }), { threadId: id, user });
    },
    handover(which, pick) {
      server.notify(
        { type: 'handover', threadId: openId(which), recipient: pick % 4 ? 'person' : 'assistant' },
        user,
      );
    },
    /** Each tab that hears these stores the message again, which must not undo what the other has stored. */
    mark(which, pick) {
      const { id: messageId } = pickFrom(tabs[which].chat.getState().messages, pick) ?? {};
      const about = { messageId, threadId: pick % 3 ? openId(which) : undefined };
      if (!messageId) return;
      server.notify({ type: 'receipt', ...about, receipt: pick % 2 ? 'read' : 'delivered' }, user);
      server.notify({ type: 'update', ...about, changes: { metadata: { pick } } }, user);
    },
    refuse(which, pick) {
      const call = pickFrom(tabs[which].backend.calls, pick);
      if (!call || call.isEnded) return;
      call.isEnded = true;
      call.fail(new Error('Refused'));
    },
    disconnect: () => server.drop(),
    reconnect: (which) => tabs[which].chat.reconnect(),
    grant: (which) => tabs[which].chat.grantConsent(),
    withdraw: (which) => erase(which, hasConsent ? 'withdrawConsent' : 'reset'),
    changeUser() {
      [0, 1].forEach(leave);
      user = USERS.find((each) => each !== user);
      for (const { chat } of tabs) chat.setOptions(as(user));
    },
    answer: (_, pick) => browser.requests().length && browser.answer(pickFrom(browser.requests(), pick)),
    async fail(_, pick) {
      const request = pickFrom(browser.requests(), pick);
      const which = tabs.findIndex(({ page }) => request && page.owns(request));
      // After three failures a read is given up, and a new thread is then the right place.
      if (!request || (request.method === 'read' && ++failedReads[which] > 2)) return;
      await browser.fail(request, { takesEffect: pick % 2 === 0 });
    },
    tick: () => browser.tick(),
    deliver: () => browser.deliver(),
    settle: () => browser.settle(),
  };

  /** For each text, the threads in which `id` could reach it, by opening each thread and turning to each branch. */
  async function visitAs(id, found) {
    const tab = openSimulatedTab(browser, { server, ...as(id) });
    await browser.settle();
    for (const thread of tab.threads.getState().threads) {
      void tab.threads.openThread(thread.id);
      await browser.settle();
      const { messages, alternatives, queue } = tab.chat.getState();
      const note = ({ content }) =>
        found.set(content, [...(found.get(content) ?? []), { user: id, id: thread.id }]);
      queue.forEach(note);
      for (const message of [...messages, ...alternatives.map((node) => node.message)]) {
        tab.page.run(() => switchBranch(tab.chat, message.id));
        expect(tab.chat.getState().messages.map((each) => each.id)).toContain(message.id);
        note(message);
      }
    }
    await browser.settle();
    await tab.page.close();
  }

  if (hasConsent) tabs.forEach(({ chat }) => chat.grantConsent());

  return {
    async perform({ name, tab, pick }) {
      await steps[name](tab, pick);
      await nextTask();
      for (const which of [0, 1]) if (isStoring(which)) unstored[which].length = 0;
      for (const { content } of tabs.flatMap(({ chat }) => chat.getState().queue)) everQueued.add(content);
    },

    /** Closes both tabs with whatever is still under way, and looks at what each user finds on their next visit. */
    async check() {
      [0, 1].forEach(leave);
      for (const { page } of tabs) await page.close();
      const found = new Map();
      for (const id of USERS) await visitAs(id, found);
      const stored = browser.everythingStored();
      const drafts = JSON.stringify([
        tabs.map(({ page }) => page.session),
        Object.entries(browser.local).filter(([key]) => key.endsWith('"view":')),
      ]);

      for (const text of everQueued)
        expect(sent.filter((each) => each === text).slice(1), `repeats of ${text}`).toEqual([]);

      const threadOf = new Map();
      for (const { kind, text, user: owner, place, fate } of texts) {
        const [where, ...copies] = found.get(text) ?? [];
        expect(copies, `copies of ${text}`).toEqual([]);
        if (fate === 'erased') expect(stored.includes(text), `${text} survives an erase`).toBe(false);
        const mayBeDraft = kind === 'draft' || kind === 'question';
        if (fate === 'kept' && !where)
          expect(mayBeDraft && drafts.includes(text), `${text} is kept`).toBe(true);
        if (!where) continue;
        if (!threadOf.has(place)) threadOf.set(place, place.id ?? where.id);
        expect(where, `the place of ${text}`).toEqual({ user: owner, id: threadOf.get(place) });
      }
      const newThreads = [...threadOf].filter(([place]) => place.isNew).map(([, id]) => id);
      expect(new Set(newThreads).size, 'new threads').toBe(newThreads.length);
    },
  };
}

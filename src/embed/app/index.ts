import { createChat } from '../../core/chat/create-chat';
import type { SendInput } from '../../core/chat/types';
import { findMisspellings } from '../options/misspellings';
import { refusePrivateAddresses } from '../options/private-addresses';
import type { Start } from '../runtime';
import { createThrottle } from './backend-limits';
import { chatOptionsFor } from './chat-options';
import { createView } from './create-view';
import { createErrorReporter } from './errors';
import { isLocaleLoaded, loadLocale, waitForLocale } from './locales';
import { presetFor } from './preset';
import { createSendQueue } from './send-queue';

export { onFileError } from './errors';
// Exported so that they join this file. The visitor has asked for the chat, so a file each would only add round trips.
export { WidgetPanel } from '../../presets/widget-panel';
export { renderDefault } from '../../primitives/message-list/default-row';

/** Runs a chat in this document. Once it has started, no call waits for a file. */
export const start: Start = async (host, initial) => {
  const { emit, log, signal } = host;
  const { reportSetupError, reportChatError, watchFiles } = createErrorReporter(host);
  findMisspellings(initial).forEach(log);
  refusePrivateAddresses(initial);
  await waitForLocale(initial.locale);
  signal.throwIfAborted();

  const throttle = createThrottle();
  // A send would stop the reply before it, so sends take turns, and so does the context and notes that they carry.
  const sendQueue = createSendQueue();
  const chat = createChat({
    ...chatOptionsFor(initial, throttle),
    onOpenChange(isOpen) {
      emit(isOpen ? 'open' : 'close');
      if (isOpen) loadMissingLocale();
    },
    onMessage(message) {
      emit('message', message);
      if (message.role === 'user') loadMissingLocale();
    },
    onError: reportChatError,
    onIdentity: (identity) => emit('identity', identity),
    onConsent: (record) => emit('consent', record),
    // What was waiting belongs to the person who has left.
    onReset: sendQueue.clear,
  });
  const show = createView(host);
  signal.addEventListener('abort', () => {
    sendQueue.clear();
    chat.dispose();
  });
  watchFiles();

  let options = initial;
  let shownLocale: string | undefined;
  function render() {
    if (isLocaleLoaded(options.locale)) shownLocale = options.locale;
    return show(presetFor({ ...options, locale: shownLocale }, chat, host));
  }

  let updating = render();

  /** Every call waits for the options that were set before it. */
  const inOrder =
    <Args extends unknown[], Result>(action: (...args: Args) => Result) =>
    (...args: Args) =>
      updating.then(() => (signal.aborted ? undefined : action(...args))) as Promise<Awaited<Result>>;

  function queueUpdate(update: () => Promise<void>) {
    updating = inOrder(update)().catch(reportSetupError);
  }

  /** Until its language has loaded, the chat keeps the one that it has, at first English. */
  function loadMissingLocale() {
    if (shownLocale === options.locale) return;
    loadLocale(options.locale).then(() => queueUpdate(render), reportSetupError);
  }

  /** A message to a person stops nothing, so the next one need not wait for it. */
  async function send(input: SendInput) {
    let sent: Promise<void> | undefined;
    await sendQueue.add(() => {
      sent = chat.send(input);
      return chat.getState().recipient === 'person' ? undefined : sent;
    });
    await sent;
  }

  await updating;
  loadMissingLocale();

  return {
    open: inOrder(chat.open),
    close: inOrder(chat.close),
    toggle: inOrder(chat.toggle),
    stop: inOrder(chat.stop),
    updateContact: inOrder(chat.updateContact),
    send: inOrder(send),
    setContext: inOrder((context) => sendQueue.add(() => chat.setContext(context))),
    addNote: inOrder((content) =>
      typeof content === 'string' && content
        ? sendQueue.add(() => chat.addNote(content))
        : log("addNote takes text, as in addNote('The cart is empty.')."),
    ),
    reset: inOrder(chat.reset),
    type: inOrder((text) => chat.setDraft(chat.getState().draft + text)),
    update: (next) =>
      queueUpdate(async () => {
        findMisspellings(next).forEach(log);
        refusePrivateAddresses(next);
        chat.setOptions(chatOptionsFor(next, throttle));
        options = next;
        await render();
        loadMissingLocale();
      }),
  };
};

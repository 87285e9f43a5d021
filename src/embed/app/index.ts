import stylesheet from 'confab-ui/styles.css?inline';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createChat } from '../../core/chat/create-chat';
import { describeThrown, type ChatError } from '../../core/errors';
import type { EmbedError } from '../handle';
import type { EmbedOptions } from '../options/types';
import type { Start } from '../runtime';
import { chatOptionsFor } from './chat-options';
import { isolateKeys } from './isolate-keys';
import { createThrottle } from './backend-limits';
import { presetFor } from './preset';
import { validateOptions } from '../options/validate-options';

// The widget would fetch this on demand. Here the visitor has asked already, and one file is smaller than two.
export { WidgetPanel } from '../../presets/widget-panel';

/** A backend's advice names its own options, which are not the embed's. */
function inOurWords({ code, message, status }: ChatError): EmbedError {
  const advice = message
    .replace('`url`', '`endpoint`')
    .replace('this is its adapter', '`protocol` is the one that it speaks, such as json');
  return { code, message: advice, status };
}

/** Runs a chat in this document. */
export const start: Start = async ({ container, adopt, emit, listeners, signal }, given) => {
  const logged = new Set<string>();
  const first = validateOptions(given, logged, listeners);
  const throttle = createThrottle();
  // A send would stop the reply before it, so sends take turns, and so does the context that they carry.
  let sendQueue = { end: Promise.resolve() as Promise<unknown> };
  const chat = createChat({
    ...(await chatOptionsFor(first, throttle)),
    onOpenChange: (isOpen) => emit(isOpen ? 'open' : 'close'),
    onMessage: (message) => emit('message', message),
    onError: (error) => emit('error', inOurWords(error)),
    onIdentity: (identity) => emit('identity', identity),
    onConsent: (record) => emit('consent', record),
    // What was waiting its turn was the last person's.
    onReset: () => (sendQueue = { end: Promise.resolve() }),
  });
  const preset = await presetFor(first, container, chat);
  signal.throwIfAborted();

  const root = createRoot(container);
  signal.addEventListener('abort', () => {
    root.unmount();
    chat.dispose();
  });
  adopt(stylesheet);
  isolateKeys(container, signal);
  flushSync(() => root.render(preset));

  let shown = given;
  let updating = Promise.resolve();
  async function apply(options: EmbedOptions) {
    const [chatOptions, next] = await Promise.all([
      chatOptionsFor(options, throttle),
      presetFor(options, container, chat),
    ]);
    if (signal.aborted) return;
    chat.setOptions(chatOptions);
    flushSync(() => root.render(next));
  }

  /** Every call waits for the options that were set before it. */
  const inOrder =
    <Args extends unknown[], Result>(action: (...args: Args) => Result) =>
    (...args: Args) =>
      updating.then(() => (signal.aborted ? undefined : action(...args))) as Promise<Awaited<Result>>;

  const inTurn = <Argument>(action: (argument: Argument) => Promise<void> | void) =>
    inOrder((argument: Argument) => {
      const joined = sendQueue;
      const result = joined.end.then(() =>
        joined === sendQueue && !signal.aborted ? action(argument) : undefined,
      );
      joined.end = result.catch(() => {});
      return result;
    });

  return {
    open: inOrder(chat.open),
    close: inOrder(chat.close),
    toggle: inOrder(chat.toggle),
    stop: inOrder(chat.stop),
    updateContact: inOrder(chat.updateContact),
    send: inTurn(chat.send),
    setContext: inTurn(chat.setContext),
    reset: inOrder(chat.reset),
    type: (text) => text && chat.setDraft(text),
    update(options) {
      if (options === shown) return;
      shown = options;
      updating = updating
        .then(() => apply(validateOptions(options, logged)))
        .catch((thrown: unknown) => emit('error', { code: 'setup', message: describeThrown(thrown) }));
    },
  };
};

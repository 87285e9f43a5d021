import type { EmbedOptions } from '../options/types';
import { validateOptions } from '../options/validate-options';
import type { ChatHost, Runtime } from '../runtime';
import { CAN_WAIT_FOR_VISITOR, type CallName, type CallQueue } from './call-queue';
import { fetchApp, fetchFrame } from './chat-code';
import { drawLauncher, type LauncherState } from './launcher';

/** Whether a panel was open when the site was last left. The chat itself decides whether it was this one. */
function wasLeftOpen(): boolean {
  try {
    return Object.entries<string>(localStorage).some(
      ([key, value]) => key.startsWith('confab:') && value.includes('"isOpen":true'),
    );
  } catch {
    // Storage is blocked.
    return false;
  }
}

const hasLauncher = ({ mode }: EmbedOptions) => mode === 'widget' || mode === 'sidebar';

const loadsAtOnce = (options: EmbedOptions) =>
  !hasLauncher(options) || options.defaultOpen || options.hotkey || (options.storageKey && wasLeftOpen());

function afterPageLoad(callback: () => void) {
  if (document.readyState === 'complete') setTimeout(callback);
  else window.addEventListener('load', callback, { once: true });
}

/** Shows a launcher until the chat is needed, then fetches and starts it. `mode`, `frameUrl` and `shadow` are fixed. */
export function loadChat(
  host: ChatHost & { setSize: (options: EmbedOptions) => void },
  queue: CallQueue,
  initial: EmbedOptions,
) {
  const { container, signal, emit } = host;
  const { mode, frameUrl, shadow } = initial;
  const button = document.createElement('button');
  let state: LauncherState | 'running' = 'closed';
  let runtime: Runtime | undefined;
  let options = initial;
  /** What is wrong with the newest options, if there is no chat to keep the earlier ones. */
  let problem: string | undefined;
  let isReportPending = false;

  const fetchCode = () => (frameUrl ? fetchFrame : fetchApp)(options.nonce);
  const report = (message: string) => emit('error', { code: 'setup', message });

  function draw() {
    if (state === 'running' || !(hasLauncher(options) || state === 'failed')) return button.remove();
    if (!button.parentNode) container.before(button);
    drawLauncher(button, options, state);
  }

  function fail(message: string) {
    state = 'failed';
    report(message);
    draw();
  }

  async function load() {
    state = 'loading';
    try {
      const { start } = await fetchCode();
      signal.throwIfAborted();
      // A queued call's options may be from before a change of mode.
      const adapt = (queued: EmbedOptions) => ({ ...queued, mode, frameUrl, shadow });
      let applied = queue.firstOptions(options);
      const started = await start(host, adapt(applied));
      signal.throwIfAborted();
      state = 'running';
      runtime = started;
      queue.replay(started, options, (next) => {
        if (next !== applied) started.update(adapt(next));
        applied = next;
      });
      emit('ready');
      draw();
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof TypeError) queue.dropOptions();
      fail((error as Error).message);
    }
  }

  /** Not at once: the page's scripts may be about to give the missing option, or to listen for errors. */
  function reportProblem() {
    if (isReportPending) return;
    isReportPending = true;
    afterPageLoad(() => {
      isReportPending = false;
      if (problem && !signal.aborted) fail(problem);
    });
  }

  function loadIfNeeded() {
    if (state === 'loading') return;
    if (problem) reportProblem();
    else if (state === 'failed' || queue.needsChat() || loadsAtOnce(options)) void load();
    else queueMicrotask(() => state === 'closed' && !signal.aborted && emit('ready'));
  }

  function setOptions(next: EmbedOptions) {
    const nextProblem = validateOptions(next);
    if (nextProblem && (state === 'loading' || state === 'running')) return report(nextProblem);
    options = next;
    problem = nextProblem;
    host.setSize(next);
    if (runtime) return runtime.update(next);
    if (!problem) queue.fillOptions(next);
    loadIfNeeded();
    draw();
  }

  function call(name: CallName, argument?: unknown): Promise<unknown> {
    if (runtime) return Promise.resolve(runtime[name](argument as never));
    const result = queue.add(name, argument, problem ? undefined : options);
    if (!CAN_WAIT_FOR_VISITOR.includes(name)) loadIfNeeded();
    draw();
    return result;
  }

  // Only fetched: swapping the button under a pointer would lose its click. A failure is met again on opening.
  const preload = () => void fetchCode().catch(() => {});
  button.addEventListener('pointerenter', preload);
  button.addEventListener('focus', preload);
  button.addEventListener('click', () => void call('open'));
  button.addEventListener('keydown', (event) => {
    const isText = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
    if (state !== 'loading' || !isText) return;
    void call('type', event.key);
    event.preventDefault();
    event.stopPropagation();
  });
  signal.addEventListener('abort', () => button.remove());

  setOptions(initial);
  return { setOptions, call };
}

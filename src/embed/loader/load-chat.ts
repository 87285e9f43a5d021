import { fetchApp, fetchFrame } from './chat-code';
import { drawLauncher, type LauncherState } from './launcher';
import { passesQuickCheck } from './quick-check';
import type { EmbedOptions } from '../options/types';
import type { Runtime, ChatHost } from '../runtime';

/** Whether a panel was open when the site was last left. The chat itself decides whether it was this one. */
function wasLeftOpen(): boolean | undefined {
  try {
    return Object.entries<string>(localStorage).some((entry) => /^confab:.*"isOpen":true/.test(`${entry}`));
  } catch {
    // Storage is blocked.
  }
}

/**
 * One chat: a launcher at first, and the chat itself from when it is wanted.
 * Returns a function that takes new options, or with none starts the chat.
 */
export function loadChat(
  chatHost: ChatHost,
  options: EmbedOptions,
  onReady: (runtime?: Runtime) => void,
  open: () => void,
) {
  const { container, signal, emit } = chatHost;
  const hasFab = !/^(inline|prompt-bar)$/.test(`${options.mode}`);
  const button = document.createElement('button');
  let state: LauncherState = 'closed';
  let runtime: Runtime | undefined;
  let typed = '';

  const fetchCode = () => (options.frameUrl ? fetchFrame : fetchApp)(options.nonce);

  function draw() {
    if (runtime || !(hasFab || state === 'failed')) return button.remove();
    if (!button.parentNode) container.before(button);
    drawLauncher(button, options, state);
  }

  async function load() {
    if (state === 'loading') return;
    state = 'loading';
    draw();
    try {
      const code = await fetchCode();
      signal.throwIfAborted();
      runtime = await code.start(chatHost, options);
      signal.throwIfAborted();
      runtime.update(options);
      runtime.type(typed);
      onReady(runtime);
    } catch (error) {
      if (signal.aborted) return;
      state = 'failed';
      emit('error', { code: 'setup', message: (error as Error).message });
    }
    draw();
  }

  // Only fetched: swapping the button under a pointer would lose its click. A failure is met again on opening.
  button.onpointerenter = button.onfocus = () => fetchCode().catch(() => {});
  button.onclick = open;
  button.onkeydown = (event) => {
    if (state !== 'loading' || event.key[1] || event.ctrlKey || event.metaKey) return;
    typed += event.key;
    event.preventDefault();
    event.stopPropagation();
  };
  signal.addEventListener('abort', () => button.remove());

  draw();
  const { defaultOpen = false, hotkey, storageKey } = options;
  if (
    !hasFab ||
    `${defaultOpen}` !== 'false' ||
    hotkey ||
    (storageKey && wasLeftOpen()) ||
    !passesQuickCheck(options)
  )
    void load();
  queueMicrotask(() => state === 'closed' && onReady());

  return (next?: EmbedOptions) => {
    if (!next) return void load();
    options = next;
    runtime?.update(next);
    if (state === 'failed') void load();
    else draw();
  };
}

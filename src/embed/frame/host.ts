// The page's end of iframe mode.
import { directionOf } from '../../i18n/locale';
import { focusedElement, isCaptured } from '../../internal/focus/ancestors';
import { makeSheet, PHONE } from '../../internal/overlay/sheet';
import { DEFAULT_TITLE, THEME_VARIABLES } from '../built.generated';
import type { EmbedEvents } from '../handle';
import { findMisspellings } from '../options/misspellings';
import { refusePrivateAddresses } from '../options/private-addresses';
import type { EmbedOptions } from '../options/types';
import { ACTIONS, type Runtime, type ChatHost, type Start } from '../runtime';
import { toFrameOptions } from './frame-options';
import type { FrameSize, PageState } from './types';
import { openRpc } from './rpc';

/** How long a frame has to load, and then to show that it is ours. */
const TIMEOUT_MS = { load: 30_000, greet: 5_000 };
// A frame whose colour scheme differs from its page's gets an opaque background.
const BASE = 'all:initial;visibility:inherit;display:block;color-scheme:light dark;';
const SHEET =
  'inset:var(--_confab-visible-top,0px) 0 auto;width:100%;height:var(--_confab-visible-height,100%)';

function readPageState(container: Element): PageState {
  const style = getComputedStyle(container);
  const variables = THEME_VARIABLES.map((name) => [name, style.getPropertyValue(name)] as const);
  return {
    width: document.documentElement.clientWidth,
    height: window.innerHeight,
    isPhone: matchMedia(PHONE).matches,
    hasBeenActive: navigator.userActivation.hasBeenActive,
    dir: style.direction,
    variables: Object.fromEntries(variables.filter(([, value]) => value)),
  };
}

function isOnLeft({ position = 'bottom-end', locale }: EmbedOptions, pageDirection: string): boolean {
  const isRtl = (locale ? directionOf(locale) : pageDirection) === 'rtl';
  return position.endsWith('left') || position.endsWith(isRtl ? 'end' : 'start');
}

/** The gap is clipped, so that whatever an offset makes room for still gets its clicks. */
function cornerBox({ width, height, gap }: Exclude<FrameSize, 'sheet'>, isTop: boolean, isLeft: boolean) {
  const { x = 0, y = 0 } = gap ?? {};
  const clip = [isTop ? y : 0, isLeft ? 0 : x, isTop ? 0 : y, isLeft ? x : 0].map((side) => `${side}px`);
  const corner = `${isTop ? 'top' : 'bottom'}:0;${isLeft ? 'left' : 'right'}:0`;
  return `${corner};width:min(100%,${width}px);height:min(100%,${height}px);clip-path:inset(${clip.join(' ')})`;
}

async function connect(
  { container, emit, log }: ChatHost,
  options: EmbedOptions,
  signal: AbortSignal,
): Promise<Runtime> {
  const address = new URL(options.frameUrl ?? '', document.baseURI);
  const frame = document.createElement('iframe');
  const isInline = options.mode === 'inline';
  let pageState = readPageState(container);
  let frameSize: FrameSize = { width: 1, height: 1 };
  let opener: Element | null = null;
  let leaveSheet: (() => void) | undefined;

  function place(next = frameSize) {
    frameSize = next;
    frame.title = options.title ?? options.labels?.title ?? DEFAULT_TITLE;
    if (isInline) return void (frame.style.cssText = `${BASE}width:100%;height:100%`);
    if (next === 'sheet' && leaveSheet) return;
    const isTop = Boolean(options.position?.startsWith('top'));
    const box = next === 'sheet' ? SHEET : cornerBox(next, isTop, isOnLeft(options, pageState.dir));
    frame.style.cssText = `${BASE}position:fixed;z-index:var(--confab-z-index-panel,2147483000);${box}`;
    leaveSheet?.();
    leaveSheet = next === 'sheet' ? makeSheet(frame) : undefined;
  }

  const call = openRpc({
    peer: () => frame.contentWindow,
    origins: [address.origin],
    signal,
    methods: {
      emit(name: keyof EmbedEvents, detail) {
        // The frame gives the focus back to its own button, since it cannot see what opened it here.
        if (name === 'close' && focusedElement(frame) === frame) (opener as HTMLElement | null)?.focus();
        if (name === 'close') opener = null;
        emit(name, detail);
      },
      place,
      headers: (about) => typeof options.headers === 'function' && options.headers(about),
      runTool: (name: string, input, callId: string, threadId?: string, messageId?: string) =>
        options.tools
          ?.find((tool) => tool.name === name)
          ?.run?.(input, { signal, callId, threadId, messageId }),
    },
  });
  /** Throws for options that must not, or cannot, go to the frame. */
  function checkedOptions() {
    findMisspellings(options).forEach(log);
    refusePrivateAddresses(options);
    return toFrameOptions(options, isOnLeft(options, pageState.dir), container);
  }
  const sendOptions = async (name: string) => {
    pageState = readPageState(container);
    return call(name, checkedOptions(), pageState);
  };
  const report = ({ message }: Error) => emit('error', { code: 'setup', message });
  const refresh = () => void sendOptions('update').catch(report);

  // Before the frame is fetched.
  checkedOptions();
  frame.setAttribute('part', 'frame');
  frame.allow = options.dictation ? 'clipboard-write; microphone' : 'clipboard-write';
  frame.src = address.href;
  place();
  container.append(frame);
  if (!isInline && isCaptured(frame)) {
    frame.popover = 'manual';
    frame.showPopover();
  }
  signal.addEventListener('abort', () => {
    leaveSheet?.();
    frame.remove();
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise((resolve, reject) => {
    const noAnswer = `${address.href} did not answer. Check that frame-url names frame.html, and that it may be framed.`;
    const setDeadline = (time: number) => (timer = setTimeout(() => reject(new Error(noAnswer)), time));
    setDeadline(TIMEOUT_MS.load);
    signal.addEventListener('abort', resolve);
    // A frame that is moved loads again, and then starts again.
    frame.onload = () => {
      clearTimeout(timer);
      setDeadline(TIMEOUT_MS.greet);
      call('greet')
        .finally(() => clearTimeout(timer))
        .then(() => sendOptions('start'))
        .then(resolve, reject);
    };
  }).finally(() => clearTimeout(timer));
  window.addEventListener('resize', refresh, { signal });

  const opening = (name: string) => () => {
    const focused = focusedElement(frame);
    if (focused !== frame && focused !== document.body) opener = focused;
    return call(name);
  };

  return {
    ...(Object.fromEntries(
      [...ACTIONS, 'type'].map((name) => [name, (argument: unknown) => call(name, argument)]),
    ) as unknown as Runtime),
    open: opening('open'),
    toggle: opening('toggle'),
    update(next) {
      options = next;
      refresh();
    },
  };
}

export const start: Start = (chatHost, options) => {
  // A frame that fails goes, so that the next try starts clean.
  const attempt = new AbortController();
  chatHost.signal.addEventListener('abort', () => attempt.abort());
  return connect(chatHost, options, attempt.signal).catch((error: unknown) => {
    attempt.abort();
    throw error;
  });
};

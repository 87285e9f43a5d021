// The entry of frame.js: the frame's end of iframe mode.
import { fetchApp } from '../loader/chat-code';
import { parseOptions } from '../options/parse-options';
import type { EmbedOptions } from '../options/types';
import { validateOptions } from '../options/validate-options';
import { ACTIONS, type Emit, type Runtime } from '../runtime';
import { createContainer } from '../loader/container';
import { FRAME_CSS, watchFrameSize } from './frame-size';
import { mirrorPage } from './mirror-page';
import type { FrameOptions, PageState } from './types';
import { openRpc } from './rpc';

const ALLOW_LIST = 'confab-allowed-origins';

const log = (message: string) => console.error(`[confab] ${message}`);

/** From the page itself, which is the one place that whoever frames it cannot write to. */
function allowedOrigins(): string[] {
  const list = document.querySelector<HTMLMetaElement>(`meta[name=${ALLOW_LIST}]`)?.content ?? '';
  const origins = list
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((entry) => {
      if (/^https?:\/\/[^*]+$/.test(entry) && URL.canParse(entry)) return new URL(entry).origin;
      log(`${ALLOW_LIST} cannot hold "${entry}". Use whole origins, such as https://example.com.`);
      return [];
    });
  return [location.origin, ...origins];
}

const { signal } = new AbortController();
const follow = mirrorPage();
let runtime: Runtime | undefined;
let measure: (() => Promise<void>) | undefined;

function fromFrameOptions({ headers, tools, ...options }: FrameOptions): EmbedOptions {
  return {
    ...options,
    headers:
      headers === true
        ? ({ threadId, identity }) =>
            call('headers', { threadId, identity }) as Promise<Record<string, string>>
        : headers,
    tools: tools?.map((tool) => ({
      ...tool,
      run: (input, { callId, threadId, messageId }) =>
        call('runTool', tool.name, input, callId, threadId, messageId),
    })),
  };
}

/** The page may be another party's, or run another version, so its checks are not relied on. */
function readOptions(received: FrameOptions): EmbedOptions {
  const options = parseOptions(fromFrameOptions(received), log);
  const problem = validateOptions(options);
  if (problem) throw new TypeError(problem);
  return options;
}

async function start(options: FrameOptions, pageState: PageState) {
  follow(pageState);
  document.documentElement.lang = options.locale ?? 'en';
  const emit: Emit = (name, detail) => void call('emit', name, detail);
  const chatHost = { ...createContainer(document.body, { shadow: false }, signal), emit, log };
  chatHost.addStyles('html, body { height: 100%; margin: 0; overflow: hidden }');
  runtime = await (await fetchApp()).start(chatHost, readOptions(options));
  if (options.mode === 'inline') return;
  chatHost.addStyles(FRAME_CSS);
  measure = watchFrameSize(chatHost.container, (frameSize) => void call('place', frameSize));
  await measure();
}

const call = openRpc({
  peer: () => (window.parent === window ? null : window.parent),
  origins: allowedOrigins(),
  signal,
  onForbiddenOrigin: (origin) =>
    `${origin} may not use this frame. Add it to the ${ALLOW_LIST} tag in frame.html.`,
  methods: {
    ...Object.fromEntries(
      [...ACTIONS, 'type' as const].map((name) => [name, (argument: never) => runtime?.[name](argument)]),
    ),
    greet() {},
    start,
    update(options: FrameOptions, pageState: PageState) {
      follow(pageState);
      runtime?.update(readOptions(options));
      void measure?.();
    },
  },
});

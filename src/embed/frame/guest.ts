// The entry of frame.js: the frame's end of iframe mode.
import { fetchApp } from '../loader/chat-code';
import type { EmbedOptions } from '../options/types';
import { ACTIONS, type Emit, type Runtime } from '../runtime';
import { createContainer } from '../loader/container';
import { FRAME_CSS, watchFrameSize } from './frame-size';
import { mirrorPage } from './mirror-page';
import type { FrameOptions, PageState } from './types';
import { openRpc } from './rpc';

const ALLOW_LIST = 'confab-allowed-origins';

/** From the page itself, which is the one place that whoever frames it cannot write to. */
function allowedOrigins(): string[] {
  const list = document.querySelector<HTMLMetaElement>(`meta[name=${ALLOW_LIST}]`)?.content ?? '';
  const origins = list
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((entry) => {
      if (/^https?:\/\/[^*]+$/.test(entry) && URL.canParse(entry)) return new URL(entry).origin;
      console.error(
        `[confab] ${ALLOW_LIST} cannot hold "${entry}". Use whole origins, such as https://example.com.`,
      );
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
      run: (input, { callId }) => call('runTool', tool.name, input, callId),
    })),
  };
}

async function start(options: FrameOptions, pageState: PageState) {
  follow(pageState);
  document.documentElement.lang = options.locale ?? 'en';
  const emit: Emit = (name, detail) => void call('emit', name, detail);
  const chatHost = { ...createContainer(document.body, { shadow: false }, signal), emit };
  chatHost.adopt('html, body { height: 100%; margin: 0; overflow: hidden }');
  runtime = await (await fetchApp()).start(chatHost, fromFrameOptions(options));
  if (options.mode === 'inline') return;
  chatHost.adopt(FRAME_CSS);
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
      runtime?.update(fromFrameOptions(options));
      void measure?.();
    },
  },
});

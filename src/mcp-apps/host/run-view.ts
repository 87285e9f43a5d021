// The only file that imports the SDK's code, which is large. It loads when a view is first shown.
import { AppBridge, type McpUiResourceCsp } from '@modelcontextprotocol/ext-apps/app-bridge';
import { isObject, type JsonObject } from '../../backends/shared/json';
import { windowOf } from '../../internal/focus/ancestors';
import { DEFAULT_START_TIMEOUT } from '../options';
import { hostContext } from './host-context';
import type { View } from './read-view';
import { createSandboxTransport } from './sandbox-transport';
import { readTheme, watchTheme } from './theme';
import { toMcpResult } from './tool-result';
import type { Activation, ViewHost } from './view-host';
import { createViewRequests } from './view-requests';

/** A view gives up on a call after a minute, unless it hears of progress. */
const PROGRESS_INTERVAL = 20_000;
/** A timer with a longer delay fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

type CallHandler = NonNullable<AppBridge['oncalltool']>;
type ToolResult = Awaited<ReturnType<CallHandler>>;
type Resource = Awaited<ReturnType<NonNullable<AppBridge['onreadresource']>>>;

/** A notification fails only if the view has gone. */
const ignore = () => {};

function keepWaiting({ mcpReq }: Parameters<CallHandler>[1]) {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return ignore;
  let progress = 0;
  const timer = setInterval(() => {
    mcpReq
      .notify({ method: 'notifications/progress', params: { progressToken, progress: ++progress } })
      .catch(ignore);
  }, PROGRESS_INTERVAL);
  return () => clearInterval(timer);
}

/** Runs a view in the host's frame until the host's signal aborts. Call what it returns after the host's state changes. */
export function runView(host: ViewHost, view: View, sandbox: URL): () => void {
  const { frame, signal } = host;
  const activation: Activation = { isActive: false, hasBeenActive: false };
  const requests = createViewRequests(host, activation);
  let theme = readTheme(frame);
  let phase: 'sandbox' | 'view' | 'ready' = 'sandbox';
  let hasSentResult = false;

  // Given a client, the bridge would pass every call on unchecked.
  const bridge = new AppBridge(
    null,
    { name: 'confab-ui', version: '1' },
    {
      serverTools: {},
      serverResources: {},
      openLinks: {},
      ...(host.state().maxMessageLength !== undefined && { message: { text: {} } }),
    },
    { hostContext: hostContext(frame, host.state(), theme) },
  );

  const { startTimeout = DEFAULT_START_TIMEOUT } = host.state().options;
  const deadline = setTimeout(
    () => {
      const reason =
        phase === 'sandbox'
          ? 'the sandbox page did not answer. Check `sandboxUrl`, and that no frame-src, frame-ancestors or X-Frame-Options blocks it'
          : 'it did not initialise. Look for its errors in the console';
      host.onFailed(new Error(`after ${startTimeout} ms, ${reason}.`));
    },
    Math.min(startTimeout, MAX_DELAY),
  );

  function supportsFullScreen() {
    const modes = view.displayModes ?? bridge.getAppCapabilities()?.availableDisplayModes;
    return !Array.isArray(modes) || modes.includes('fullscreen');
  }

  function update() {
    if (phase !== 'ready' || signal.aborted) return;
    const state = host.state();
    bridge.setHostContext(hostContext(frame, state, theme));
    if (hasSentResult || state.call.state !== 'done') return;
    hasSentResult = true;
    bridge.sendToolResult(toMcpResult(state.call) as ToolResult).catch(host.onFailed);
  }

  function onNotice(name: string, params: JsonObject) {
    if (name === 'failed') host.onFailed(new Error(String(params.reason)));
    else if (name === 'escape') host.setFullScreen(false);
    else if (name === 'link') void requests.openLink(params.url, signal);
    else if (name === 'activation') {
      activation.isActive = params.isActive === true;
      activation.hasBeenActive = params.hasBeenActive === true;
    } else if (name === 'proxy-ready') {
      if (phase !== 'sandbox') return host.onReloaded();
      phase = 'view';
      bridge
        .sendSandboxResourceReady({ html: view.html, csp: view.csp as McpUiResourceCsp })
        .catch(host.onFailed);
    }
  }

  bridge.oninitialized = () => {
    clearTimeout(deadline);
    // A view that connects again, as under React's StrictMode, needs the call again.
    [phase, hasSentResult, host.record.hasRun] = ['ready', false, true];
    const { input } = host.state().call;
    bridge.sendToolInput({ arguments: isObject(input) ? input : {} }).catch(host.onFailed);
    update();
    host.onReady({ supportsFullScreen: supportsFullScreen() });
  };
  bridge.onsizechange = ({ height = 0 }) => {
    if (height > 0 && !host.state().isFullScreen) host.onHeight(Math.ceil(height));
  };
  bridge.onrequestdisplaymode = async ({ mode }) => {
    let { isFullScreen } = host.state();
    if (mode === 'inline') isFullScreen = false;
    // Only after a press, or a view could take the screen back each time that the user leaves it.
    else if (mode === 'fullscreen' && activation.isActive)
      isFullScreen ||= host.state().offersFullScreen && supportsFullScreen();
    host.setFullScreen(isFullScreen);
    return { mode: isFullScreen ? 'fullscreen' : 'inline' };
  };
  bridge.oncalltool = async (params, context) =>
    (await requests.callTool(params, context.mcpReq.signal).finally(keepWaiting(context))) as ToolResult;
  bridge.onreadresource = async ({ uri }, { mcpReq }) =>
    (await requests.readResource(uri, mcpReq.signal)) as Resource;
  bridge.onopenlink = async ({ url }, { mcpReq }) => ({
    isError: !(await requests.openLink(url, mcpReq.signal)),
  });
  bridge.onmessage = async ({ content }, { mcpReq }) => ({
    isError: !(await requests.sendMessage(content, mcpReq.signal)),
  });

  function updateTheme() {
    theme = readTheme(frame);
    update();
  }
  watchTheme(frame, updateTheme, signal);
  const resizes = new (windowOf(frame).ResizeObserver)(update);
  resizes.observe(frame);

  signal.addEventListener('abort', () => {
    clearTimeout(deadline);
    resizes.disconnect();
    bridge.close().catch(ignore);
  });
  bridge.connect(createSandboxTransport(frame, sandbox, onNotice)).then(() => {
    if (signal.aborted) return;
    frame.setAttribute('sandbox', 'allow-scripts allow-same-origin allow-forms');
    frame.src = sandbox.href;
  }, host.onFailed);
  return update;
}

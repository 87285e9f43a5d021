// MCP Apps with no server and no network: in development, in tests and in a static build alike.
import type { Chunk } from 'confab-ui';
import { McpApp, type McpAppProps, type McpAppOptions, type McpServerRequest } from 'confab-ui/mcp-apps';
import sandboxPage from 'confab-ui/mcp-apps/sandbox.html?raw';
import { createElement, useEffect, useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import chartView from './chart-view.html?raw';

/** The page that ships. At a data: address it gets an origin of its own, so no second server is needed. */
const sandboxUrl = `data:text/html;charset=utf-8,${encodeURIComponent(sandboxPage)}`;

export interface Chart {
  heading: string;
  /** Small print under the heading. */
  note?: string;
  /** With more than one, the view has a switch. The bars of each start from zero. */
  series: { name: string; prefix?: string; suffix?: string; rows: [label: string, value: number][] }[];
  /** A request that the view makes as it starts, since a play function cannot press anything inside it. */
  request?: { method: string; params: object };
}

const CHART = 'ui://stories/chart';

/** The result that the view draws. */
export const chartApp = (chart?: Chart) => ({
  resourceUri: CHART,
  result: chart && { content: [{ type: 'text', text: chart.heading }], structuredContent: chart },
});

/** For a scripted backend: a call that the server runs, and then its result. `name` becomes the view's title. */
export const chartChunks = (id: string, name: string, chart: Chart): [call: Chunk, result: Chunk] => [
  { type: 'tool-call', id, name, input: {}, remote: true, app: chartApp() },
  { type: 'tool-result', id, output: chart.heading, app: chartApp(chart) },
];

function request({ method, params }: McpServerRequest) {
  if (method === 'tools/list') return { tools: [{ name: 'save_chart', title: 'Save to the report' }] };
  if (method === 'tools/call') return { content: [{ type: 'text', text: 'Saved.' }] };
  if (params.uri !== CHART) throw new Error(`There is no resource ${params.uri}.`);
  return { contents: [{ uri: CHART, mimeType: 'text/html;profile=mcp-app', text: chartView }] };
}

/** Give these to `mcpApps()` or to `<McpApp>`. */
export const storyApps = { sandboxUrl, request } satisfies McpAppOptions;

/** A call that ends while it is shown, as in a reply. A view that is only restored may ask for nothing. */
export function JustFinished(props: McpAppProps) {
  const [state, setState] = useState<'running' | 'done'>('running');
  useEffect(() => setState('done'), []);
  return createElement(McpApp, { ...props, call: { ...props.call, state } });
}

const FRAMES = 'iframe[data-confab="appFrame"]';
let lastProbe = 0;

/** Resolves to whether the view has drawn its result, once it has taken in every earlier message and reported its height. */
function askView(frame: HTMLIFrameElement) {
  const probe = ++lastProbe;
  return new Promise<boolean>((resolve) => {
    const listener = new AbortController();
    const onMessage = ({ data }: MessageEvent) => {
      if (data?.method !== 'story/painted' || data.params.probe !== probe) return;
      listener.abort();
      resolve(data.params.hasChart);
    };
    addEventListener('message', onMessage, { signal: listener.signal });
    frame.contentWindow?.postMessage({ jsonrpc: '2.0', method: 'story/paint', params: { probe } }, '*');
  });
}

const nextFrame = () => new Promise(requestAnimationFrame);

/**
 * The picture command waits until the page stops changing, but cannot see into another origin. So after
 * a new theme or size, this keeps changing an attribute until the view has caught up and been painted.
 */
function holdPictures(frame: HTMLIFrameElement) {
  async function hold() {
    let isCaughtUp = false;
    void (async () => {
      for (let round = 0; round < 3; round++) await nextFrame().then(() => askView(frame));
      isCaughtUp = true;
    })();
    while (!isCaughtUp && frame.isConnected) {
      frame.dataset.held = '';
      await nextFrame();
    }
    if (!frame.isConnected) for (const observer of [themes, sizes]) observer.disconnect();
  }
  const themes = new MutationObserver(hold);
  const sizes = new ResizeObserver(hold);
  themes.observe(document.documentElement, { attributes: true });
  sizes.observe(frame);
}

/** Browser tests use these too, without the preview's longer default. */
const SLOW = { timeout: 20_000 };

/** For a play function: waits until the view has started. */
export async function viewHasStarted(container: Element) {
  const frame = await waitFor(() => {
    const found = container.querySelector<HTMLIFrameElement>(`${FRAMES}[data-state="ready"]`);
    expect(found).not.toBeNull();
    return found!;
  }, SLOW);
  holdPictures(frame);
  return frame;
}

/** For a play function: waits until the view has drawn its chart. */
export async function chartIsDrawn(container: Element) {
  const frame = await viewHasStarted(container);
  await waitFor(async () => expect(await askView(frame)).toBe(true), SLOW);
}

import { useChat } from '@ai-sdk/react';
import { DefaultChatTransport } from 'ai';
import { ChatProvider } from 'confab-ui';
import { useAiSdkChat } from 'confab-ui/ai-sdk';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';
import { createRoute } from '../../support/ai-sdk-route';
import { serveHandler } from '../../support/http';

export function mount(element) {
  const onUncaughtError = vi.fn();
  const root = createRoot(document.createElement('div'), { onUncaughtError });
  const draw = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  draw(element);
  onTestFinished(() => root.unmount());
  return { draw, thrown: () => onUncaughtError.mock.calls[0]?.[0].message };
}

/** The real `useChat`, under a provider, in front of a real route on loopback. */
export async function openSdkChat(steps, { sdkOptions, routeOptions, bridgeOptions, ...props } = {}) {
  const route = createRoute(steps, routeOptions);
  const server = await serveHandler(route.handler);
  const transport = new DefaultChatTransport({ api: server.url });
  const onError = vi.fn();
  const latest = {};

  function App(more) {
    latest.sdk = useChat({ transport, ...sdkOptions, ...more });
    latest.chat = useAiSdkChat(latest.sdk, bridgeOptions);
    return <ChatProvider chat={latest.chat} onError={onError} {...props} />;
  }

  const { draw, thrown } = mount(<App />);
  const state = () => latest.chat.getState();
  return {
    ...route,
    server,
    onError,
    thrown,
    state,
    chat: latest.chat,
    sdk: () => latest.sdk,
    redraw: (more) => draw(<App {...more} />),
    reply: () => state().messages.at(-1),
    transcript: () => state().messages.map(({ role, status, content }) => `${role} ${status}: ${content}`),
    /** Waits for the last message to match. */
    shows: (expected) => expect.poll(() => state().messages.at(-1)).toMatchObject(expected),
  };
}

'use client';
import { useContext, useEffect, useRef, useState } from 'react';
import { ChatError, describeThrown } from '../../core/errors';
import { useLastingEffect } from '../../internal/hooks/use-lasting-effect';
import { useLatest } from '../../internal/hooks/use-latest';
import { useOptionalChat, useReportError } from '../../react/provider/chat-context';
import { MessageContext } from '../../react/provider/message-context';
import { askServer } from '../host/ask-server';
import type { PendingRequest } from '../host/pending-requests';
import { startView } from '../host/start-view';
import type { HostState, ViewHost } from '../host/view-host';
import { recordOf, saveCalls } from '../host/view-record';

interface ViewCallbacks {
  setFullScreen: (isFullScreen: boolean) => void;
  onFailed: () => void;
  onReloaded: () => void;
}

function toViewError(what: string, cause: unknown): ChatError {
  const { code, status } = cause instanceof ChatError ? cause : ({} as Partial<ChatError>);
  return new ChatError(`${what}: ${describeThrown(cause)}`, { code, status, cause });
}

/** Runs a call's view in `frame`. Its caller has a `key` for each call. */
export function useView(frame: HTMLIFrameElement | null, state: HostState, callbacks: ViewCallbacks) {
  const chat = useOptionalChat();
  const message = useContext(MessageContext)?.message;
  const [record] = useState(() => recordOf(chat, state.call, message));
  const [ready, setReady] = useState<{ supportsFullScreen: boolean }>();
  const [height, setHeight] = useState(record.height);
  const [request, setRequest] = useState<PendingRequest>();
  const [calls, setCalls] = useState(record.calls);
  const latest = useLatest({ state, chat, reportError: useReportError(), ...callbacks });
  const update = useRef<() => void>(undefined);

  useLastingEffect(() => {
    if (!frame) return undefined;
    const life = new AbortController();
    const { resourceUri = '', server } = latest.current.state.call.app ?? {};
    const report = (what: string, cause: unknown) => latest.current.reportError(toViewError(what, cause));
    const host: ViewHost = {
      frame,
      record,
      signal: life.signal,
      state: () => latest.current.state,
      askServer(asked, signal) {
        const sendOptions = latest.current.chat?.getSendOptions(signal) ?? { signal };
        return askServer(latest.current.state.options, { ...asked, server }, sendOptions);
      },
      setFullScreen: (isFullScreen) => latest.current.setFullScreen(isFullScreen),
      onReady: setReady,
      onHeight: (asked) => setHeight((record.height = asked)),
      onRequest: setRequest,
      onRecorded: () => setCalls(record.calls),
      onReloaded: () => latest.current.onReloaded(),
      onError: (cause) => report(`A request from the view ${resourceUri} failed`, cause),
      onFailed(cause) {
        if (life.signal.aborted) return;
        life.abort();
        latest.current.onFailed();
        report(`Could not show the view ${resourceUri}`, cause);
      },
    };
    startView(host, resourceUri).then((sendState) => {
      update.current = sendState;
      sendState();
    }, host.onFailed);
    return () => {
      life.abort();
      setReady(undefined);
    };
  }, [frame, record, latest]);

  const { call, locale, isFullScreen, offersFullScreen, options } = state;
  useEffect(
    () => update.current?.(),
    [call.state, locale, isFullScreen, offersFullScreen, options.maxHeight],
  );

  useEffect(() => {
    if (chat && message?.id) saveCalls(chat, message.id, latest.current.state.call, record);
  }, [chat, message?.id, message?.status, record, calls, latest]);

  return { ready, height, request };
}

'use client';
import { forwardRef, useContext, useState, type ReactNode } from 'react';
import type { ToolPart } from '../../core/message';
import { isViewUri } from '../../core/tools/mcp';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { ToolCard } from '../../primitives/tool-card';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { MessageContext } from '../../react/provider/message-context';
import { isErrorResult } from '../host/tool-result';
import { recordKey } from '../host/view-record';
import { checkOptions, type McpAppOptions } from '../options';
import { FailureNote } from './failure-note';
import { ViewProvider } from './view-provider';

export interface McpAppRootProps extends PartProps<'div'>, McpAppOptions {
  /** A message's tool part. */
  call: Omit<ToolPart, 'type'>;
  /** Shown when the call has no view to show, or its view has failed. By default it is the call's `ToolCard`. */
  fallback?: ReactNode;
}

const hasView = (call: ToolPart) =>
  isViewUri(call.app?.resourceUri) &&
  (call.state === 'running' || call.state === 'done') &&
  !isErrorResult(call);

/** The place of one call in the conversation. It runs the call's view for the parts inside it, or shows `fallback`. */
export const McpAppRoot = forwardRef<HTMLDivElement, McpAppRootProps>(function McpAppRoot(
  { call: given, fallback, children, ...rest },
  ref,
) {
  const { sandboxUrl, url, request, confirm, maxHeight, startTimeout, ...others } = rest;
  const { headers, fetch, credentials, timeout, session, ...props } = others;
  const http = { url, headers, fetch, credentials, timeout, session };
  const options = { sandboxUrl, request, confirm, maxHeight, startTimeout, ...http };
  checkOptions('<McpApp>', options);

  const call: ToolPart = { type: 'tool', ...given };
  const [reloads, setReloads] = useState(0);
  // Each run gets a new frame, since a frame remembers a press through a navigation.
  const key = [recordKey(call, useContext(MessageContext)?.message), reloads, sandboxUrl].join();
  const [failedKey, setFailedKey] = useState<string>();
  // Behind a gate, no server may be called.
  const isGated = useOptionalChatSelector(({ getState }) => getState().gate !== undefined);
  const state = !hasView(call) || isGated ? 'card' : failedKey === key ? 'failed' : 'view';

  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="app"
      data-state={state}
      data-name={call.name}
      look="cf:block cf:w-full cf:space-y-1"
      {...props}
    >
      {wrapContent(props.asChild, children, (content) => (
        <AppliedSettings classNames={props.classNames}>
          {state === 'view' ? (
            <ViewProvider
              key={key}
              call={call}
              options={options}
              onFailed={() => setFailedKey(key)}
              onReloaded={() => setReloads(reloads + 1)}
            >
              {content}
            </ViewProvider>
          ) : (
            (fallback ?? <ToolCard call={call} />)
          )}
          {state === 'failed' && <FailureNote onRetry={() => setFailedKey(undefined)} />}
        </AppliedSettings>
      ))}
    </PartElement>
  );
});

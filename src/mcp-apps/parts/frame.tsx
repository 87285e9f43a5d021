'use client';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useMcpAppRoot } from './context';

export type McpAppFrameProps = Omit<PartProps<'iframe'>, 'src' | 'srcDoc' | 'sandbox' | 'allow'>;

/** The frame in which the view runs. It is as tall as the view asks, up to `maxHeight`. */
export const McpAppFrame = forwardRef<HTMLIFrameElement, McpAppFrameProps>(function McpAppFrame(
  { style, ...props },
  forwardedRef,
) {
  const { state, height, setFrame } = useMcpAppRoot('<McpAppFrame>');
  const { isFullScreen, isReady } = state;
  return (
    <PartElement
      as="iframe"
      ref={useMergedRef(setFrame, forwardedRef)}
      slotName="appFrame"
      title={state.title}
      data-state={isReady ? 'ready' : 'loading'}
      tabIndex={isReady ? undefined : -1}
      // Transparent and not hidden, since a view cannot measure itself in a frame with no box.
      layout={`cf:block cf:w-full cf:select-none ${isFullScreen ? 'cf:min-h-0 cf:flex-1' : ''} ${isReady ? '' : 'cf:pointer-events-none cf:opacity-0'}`}
      look="cf:-outline-offset-2"
      {...props}
      style={isFullScreen ? style : { height, ...style }}
      // Loosened as the sandbox page loads. Until then the empty frame would share the page's origin,
      // and Chromium would count a key that is typed in the page as a press in the view.
      sandbox=""
      referrerPolicy="no-referrer"
    />
  );
});

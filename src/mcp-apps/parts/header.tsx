'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { LoadingIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useMcpAppRoot } from './context';
import { McpAppFullScreenButton } from './full-screen-button';
import { McpAppTitle } from './title';

export type McpAppHeaderProps = PartProps<'div'>;

/** The bar above the view. By default it holds the title, what the view is waiting for, and the full-screen button. */
export const McpAppHeader = forwardRef<HTMLDivElement, McpAppHeaderProps>(function McpAppHeader(props, ref) {
  const { call, isReady } = useMcpAppRoot('<McpAppHeader>').state;
  const t = useLabels();
  const isRunning = call.state === 'running';
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="appHeader"
      look="cf:flex cf:min-h-10 cf:shrink-0 cf:items-center cf:gap-2 cf:border-b cf:border-border cf:ps-3 cf:pe-1"
      {...props}
    >
      {withDefaultContent(
        props,
        <>
          <McpAppTitle />
          {(isRunning || !isReady) && (
            <span
              {...part(
                'cf:flex cf:shrink-0 cf:items-center cf:gap-1.5 cf:pe-2 cf:text-xs cf:text-text-muted',
              )}
            >
              <LoadingIcon aria-hidden {...part('cf:size-3.5 cf:animate-spin')} />
              {t(isRunning ? 'toolRunning' : 'toolPreparing')}
            </span>
          )}
          <McpAppFullScreenButton />
        </>,
      )}
    </PartElement>
  );
});

'use client';
import { forwardRef, type FocusEvent } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { layerKeys } from '../../internal/overlay/layer-keys';
import { part } from '../../react/styling/use-slots';
import { useMcpAppRoot } from './context';

const STOPS =
  ':is(a[href], button, input, select, textarea, iframe, [tabindex="0"]):not(:disabled, [hidden], [data-guard])';

/** Sends the focus round to the panel's other end. A Tab that is pressed inside a frame fires no event out here. */
function FocusGuard({ to }: { to: 'first' | 'last' }) {
  function onFocus({ currentTarget }: FocusEvent<HTMLElement>) {
    const stops = [...(currentTarget.parentElement?.querySelectorAll<HTMLElement>(STOPS) ?? [])];
    stops.at(to === 'first' ? 0 : -1)?.focus();
  }
  // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It never keeps the focus.
  return <span tabIndex={0} data-guard="" onFocus={onFocus} {...part('cf:sr-only')} />;
}

export type McpAppPanelProps = PartProps<'div'>;

/** The box round the view. In full screen it covers the window and keeps the focus, and Esc leaves. */
export const McpAppPanel = forwardRef<HTMLDivElement, McpAppPanelProps>(function McpAppPanel(
  { children, onKeyDown, ...props },
  forwardedRef,
) {
  const { state, setPanel } = useMcpAppRoot('<McpAppPanel>');
  const { isFullScreen } = state;
  const ref = useMergedRef(useMergedRef(useFocusHandoff<HTMLDivElement>(), setPanel), forwardedRef);
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="appPanel"
      role={isFullScreen ? 'dialog' : 'group'}
      aria-modal={isFullScreen || undefined}
      aria-label={state.title}
      // A press on the panel's own surface must leave the focus where Esc is heard.
      tabIndex={isFullScreen ? -1 : undefined}
      data-state={isFullScreen ? 'full-screen' : 'inline'}
      data-confab-chrome=""
      layout={
        isFullScreen
          ? 'cf:fixed cf:inset-0 cf:z-sheet cf:flex cf:size-full cf:flex-col cf:overscroll-contain'
          : undefined
      }
      look={`cf:overflow-hidden cf:bg-surface-raised cf:text-sm cf:text-text ${isFullScreen ? '' : 'cf:block cf:rounded-card cf:border cf:border-border cf:shadow-control'}`}
      {...props}
      onKeyDown={layerKeys(false, isFullScreen ? () => state.setFullScreen(false) : undefined, onKeyDown)}
    >
      {wrapContent(props.asChild, children, (content) => (
        <>
          {isFullScreen && <FocusGuard to="last" />}
          {content}
          {isFullScreen && <FocusGuard to="first" />}
        </>
      ))}
    </PartElement>
  );
});

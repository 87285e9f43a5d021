'use client';
import { cx } from 'class-variance-authority';
import { forwardRef, type KeyboardEvent } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useListContext } from './list-context';
import { useScrollAreaViewport } from './scroll-area';

export type MessageListViewportProps = PartProps<'div'>;

/** The element that scrolls, with the role `log`. Without a `MessageListScrollbar` it shows the browser's bar. */
export const MessageListViewport = forwardRef<HTMLDivElement, MessageListViewportProps>(
  function MessageListViewport({ 'aria-label': label, onKeyDown, style, ...props }, forwardedRef) {
    const { controls, setViewport, needsNativeBar } = useListContext('<MessageListViewport>');
    const t = useLabels();
    const ref = useMergedRef(useMergedRef(setViewport, useScrollAreaViewport()), forwardedRef);

    // By themselves these keys would only reach the ends of the stretch that is drawn.
    function goToEnds(event: KeyboardEvent) {
      if ((event.key !== 'Home' && event.key !== 'End') || event.shiftKey) return;
      if (event.target !== event.currentTarget) return;
      event.preventDefault();
      controls.current?.[event.key === 'Home' ? 'jumpToStart' : 'jumpToEnd']();
    }

    return (
      <PartElement
        as="div"
        ref={ref}
        slotName="viewport"
        layout={cx(
          'cf:relative cf:min-h-0 cf:flex-1 cf:overscroll-contain cf:scroll-auto cf:[overflow-anchor:none]',
          needsNativeBar ? 'cf:[scrollbar-gutter:stable]' : 'cf:[scrollbar-width:none]',
        )}
        look={cx(
          'cf:-outline-offset-2',
          needsNativeBar && 'cf:[scrollbar-color:--theme(--color-scrollbar)_transparent]',
        )}
        // Any Radix scroll area on the page adds a rule that hides the bar of an element with this attribute.
        data-radix-scroll-area-viewport={needsNativeBar ? undefined : ''}
        role="log"
        aria-live="off"
        aria-label={label ?? t('conversation')}
        tabIndex={0}
        {...props}
        style={{ overflow: needsNativeBar ? 'hidden auto' : 'hidden scroll', ...style }}
        onKeyDown={composeHandlers(onKeyDown, goToEnds)}
      />
    );
  },
);

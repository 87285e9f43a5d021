'use client';
import * as ScrollArea from '@radix-ui/react-scroll-area';
import { cva } from 'class-variance-authority';
import { forwardRef, useRef, useState, type ComponentPropsWithoutRef, type KeyboardEvent } from 'react';
import { useSettings, type Density } from '../../react/provider/settings';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useLabels } from '../../react/hooks/use-labels';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { TOUCH, useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { createFollower } from './follower';
import { Rows, type RowsProps } from './rows';
import type { WindowControls } from './use-window';
import { useScrollAreaScope, Viewport } from './viewport';
import { JumpIcon } from '../../internal/elements/icons';

const contentStyles = cva('cf:relative cf:mx-auto cf:min-h-full cf:max-w-content-width', {
  variants: {
    density: { comfortable: 'cf:px-4 cf:pt-4', compact: 'cf:px-3 cf:pt-3', tight: 'cf:px-2 cf:pt-4' },
  },
});

// Radix lays its content out as a table, which lets a long line or a wide table stretch it.
const AS_BLOCK = { display: undefined, minWidth: undefined };
const SCROLLBAR_AT_END = { right: undefined, insetInlineEnd: 0 };

export interface MessageListProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, RowsProps, SlotProps {
  /** How much room messages get. By default the provider's. */
  density?: Density;
}

/** The scrolling conversation. It follows a reply until the reader moves up, and draws long threads a stretch at a time. */
export const MessageList = forwardRef<HTMLDivElement, MessageListProps>(function MessageList(
  {
    messages,
    children,
    typing,
    empty,
    before,
    hasEarlier,
    onLoadEarlier,
    density,
    classNames,
    'aria-label': label,
    ...props
  },
  forwardedRef,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const settings = useSettings();
  const scope = useScrollAreaScope();
  const isTouch = useMediaQuery(TOUCH);
  const area = useRef<HTMLDivElement>(null);
  const viewport = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const controls = useRef<WindowControls>(null);
  const areaRef = useMergedRef(area, forwardedRef);
  const [pinned, setPinned] = useState(true);
  const [follower] = useState(() => createFollower(setPinned));

  useLayoutEffect(() => {
    if (!area.current || !viewport.current || !content.current) return;
    return follower.attach({ area: area.current, viewport: viewport.current, content: content.current });
  }, [follower]);

  // By themselves these keys would only reach the ends of the stretch that is drawn.
  function onKeyDown(event: KeyboardEvent) {
    if (event.defaultPrevented || (event.key !== 'Home' && event.key !== 'End') || event.shiftKey) return;
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    controls.current?.[event.key === 'Home' ? 'jumpToStart' : 'jumpToEnd']();
  }

  function jump() {
    viewport.current?.focus({ preventScroll: true });
    controls.current?.jumpToEnd();
  }

  // The basis is what a parent with no height of its own gives it, so that it scrolls there too.
  const rootProps = root(
    'messageList',
    'cf:flex cf:min-h-0 cf:min-w-0 cf:grow cf:basis-90 cf:flex-col cf:overflow-hidden',
    props,
  );
  return (
    <ScrollArea.Root {...scope} asChild type={isTouch ? 'scroll' : 'hover'}>
      {/* Without a `dir` of its own, even an undefined one, it would get Radix's ltr in place of the page's. */}
      <div ref={areaRef} dir={undefined} data-following={pinned ? '' : undefined} {...rootProps}>
        <AppliedSettings classNames={classNames} density={density}>
          <Viewport
            ref={viewport}
            role="log"
            aria-live="off"
            aria-label={label ?? t('conversation')}
            tabIndex={0}
            onKeyDown={onKeyDown}
            {...slot(
              'viewport',
              'cf:min-h-0 cf:flex-1 cf:overscroll-contain cf:-outline-offset-2 cf:[overflow-anchor:none] cf:[scrollbar-width:none]',
            )}
          >
            <ScrollArea.Content
              {...scope}
              ref={content}
              style={AS_BLOCK}
              {...slot('messages', contentStyles({ density: density ?? settings.density ?? 'comfortable' }))}
            >
              <Rows
                {...{ messages, typing, empty, before, hasEarlier, onLoadEarlier, follower }}
                controlsRef={controls}
              >
                {children}
              </Rows>
            </ScrollArea.Content>
          </Viewport>
          <ScrollArea.Scrollbar
            {...scope}
            style={SCROLLBAR_AT_END}
            {...slot('scrollbar', 'cf:flex cf:w-2.5 cf:touch-none cf:p-0.5 cf:select-none')}
          >
            <ScrollArea.Thumb
              {...scope}
              {...part('cf:flex-1 cf:rounded-full cf:bg-scrollbar cf:forced-colors:border')}
            />
          </ScrollArea.Scrollbar>
          {!pinned && (
            <button
              type="button"
              aria-label={t('jumpToLatest')}
              title={t('jumpToLatest')}
              onClick={jump}
              {...slot(
                'jumpButton',
                'cf:absolute cf:inset-x-0 cf:bottom-3 cf:mx-auto cf:flex cf:size-8 cf:animate-enter cf:items-center cf:justify-center cf:rounded-full cf:border cf:border-border cf:bg-surface-raised cf:text-text cf:shadow-raised cf:transition-colors cf:hover:bg-surface-hover cf:touch:size-10',
              )}
            >
              <JumpIcon aria-hidden {...part('cf:size-4')} />
            </button>
          )}
        </AppliedSettings>
      </div>
    </ScrollArea.Root>
  );
});

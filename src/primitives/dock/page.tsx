'use client';
import { cx } from 'class-variance-authority';
import { useRef, type CSSProperties, type ReactNode } from 'react';
import { useSettings } from '../../react/provider/settings';
import { useFixedToWindow } from '../../internal/overlay/corner';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { useScrollsWithPage } from './use-scrolls-with-page';

interface PageProps extends SlotProps {
  side: 'start' | 'end';
  /** How many pixels of the window the dock takes from the page. */
  taken: number;
  framed: boolean;
  working: boolean;
  isDragging: boolean;
  children?: ReactNode;
}

/** The chat may read one way and the page the other, so a direction of the chat's own names a physical side. */
function paddingOn(side: PageProps['side'], dir?: 'ltr' | 'rtl') {
  if (!dir) return side === 'start' ? 'paddingInlineStart' : 'paddingInlineEnd';
  return (side === 'start') === (dir === 'ltr') ? 'paddingLeft' : 'paddingRight';
}

/** Drawn over the page and not around it, so that the page scrolls and inherits as it did. */
function Frame({ side, taken, framed, working, isDragging, classNames }: PageProps) {
  const { root } = useSlots(classNames);
  const ref = useRef<HTMLDivElement>(null);
  useFixedToWindow(ref, taken);
  useScrollsWithPage(ref, framed);
  return (
    <div
      ref={ref}
      aria-hidden
      data-side={side}
      data-framed={framed ? '' : undefined}
      data-working={working ? '' : undefined}
      data-resizing={isDragging ? '' : undefined}
      {...root('dockFrame', 'cf:dock-frame cf:z-panel cf:print:hidden', {
        style: { '--_confab-taken': `${taken}px` } as CSSProperties,
      })}
    >
      {working && <div {...part('cf:working-border')} />}
    </div>
  );
}

/** The host's content. Its wrapper has no `data-confab`, which would bring our reset, font and theme with it. */
export function Page({ children, ...props }: PageProps) {
  const { side, taken, framed, working, isDragging, classNames } = props;
  const { slot } = useSlots(classNames);
  const { dir } = useSettings();
  return (
    <>
      <div
        data-confab-page=""
        data-framed={framed ? '' : undefined}
        data-resizing={isDragging ? '' : undefined}
        className={cx('cf:dock-page', slot('dockPage').className)}
        style={taken ? { [paddingOn(side, dir)]: `calc(${taken}px * var(--_confab-pushes, 1))` } : undefined}
      >
        {children}
      </div>
      {(framed || working) && <Frame {...props} />}
    </>
  );
}

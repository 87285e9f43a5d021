'use client';
import { createElement, type ElementType, type MouseEvent, type ReactNode } from 'react';
import { targetOf } from '../../internal/text/safe-url';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import type { Props } from './to-props';

export interface WrapperProps {
  /** The tag, or the host's component for it. */
  as: ElementType;
  props: Props;
}

/** Following the hash would change the host's address, and finds nothing inside a shadow root. */
function goToNote(event: MouseEvent<HTMLAnchorElement>) {
  event.preventDefault();
  const link = event.currentTarget;
  const note = (link.getRootNode() as Document).getElementById(link.getAttribute('href')!.slice(1));
  if (note && note.tabIndex < 0) note.tabIndex = -1;
  note?.focus();
}

export function Link({ as, props }: WrapperProps) {
  const t = useLabels();
  const { href } = props;
  if (typeof href !== 'string') return <span {...part()}>{props.children as ReactNode}</span>;
  if ('data-footnote-backref' in props) {
    const reference = /[\d-]+$/.exec(String(props['aria-label']))?.[0] ?? '';
    const name = { 'aria-label': t('footnoteBack', { reference }), 'data-confab-chrome': '' };
    return createElement(as, { ...props, ...name, onClick: goToNote });
  }
  if ('data-footnote-ref' in props) return createElement(as, { ...props, onClick: goToNote });
  return createElement(as, { ...targetOf(href), ...props });
}

export function TaskBox({ checked }: { checked: boolean }) {
  const t = useLabels();
  return (
    <input
      type="checkbox"
      checked={checked}
      disabled
      aria-label={t(checked ? 'taskDone' : 'taskOpen')}
      {...part()}
    />
  );
}

export function FootnoteHeading({ id }: { id: string }) {
  return (
    <div id={id} {...part('cf:sr-only')}>
      {useLabels()('footnotes')}
    </div>
  );
}

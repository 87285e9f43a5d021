'use client';
import { useId, useMemo, type ReactNode } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { CloseButton } from '../elements/close-button';
import { useLatest } from '../hooks/use-latest';
import { useRegistry } from '../hooks/use-registry';
import type { PanelLink } from './panel-context';

interface Options extends Pick<PanelLink, 'open' | 'modal' | 'close' | 'collapses' | 'maximize'> {
  /** Its name while no `PanelTitle` is inside. Without either, a `ChatHeader` inside names it. */
  label: ReactNode;
  /** The host's own, which wins over all of those. */
  ariaLabel: string | undefined;
  /** Its content, with `fallbacks`, is in the page. */
  isDrawn: boolean;
  /** It must show a close button, even if none was put inside. */
  needsClose: boolean;
}

/** For something that opens: the context for its parts, its name, and what stands in for parts that are left out. */
export function usePanelParts(options: Options) {
  const { open, modal, close, collapses, maximize, label, ariaLabel, isDrawn, needsClose } = options;
  const t = useLabels();
  const [titles, registerTitle] = useRegistry<string>();
  const [headers, registerHeader] = useRegistry<string>();
  const [closeButtons, registerClose] = useRegistry<true>();

  // The context stays the same while a dock is resized, which draws it again for every pixel.
  const latest = useLatest(options);
  const isClosable = Boolean(close);
  const isMaximized = maximize?.isMaximized;
  const context = useMemo<PanelLink>(
    () => ({
      ...{ open, modal, collapses, registerTitle, registerHeader, registerClose },
      close: isClosable ? () => latest.current.close?.() : undefined,
      maximize:
        isMaximized === undefined
          ? undefined
          : { isMaximized, toggle: () => latest.current.maximize?.toggle() },
    }),
    [open, modal, collapses, isClosable, isMaximized, latest, registerTitle, registerHeader, registerClose],
  );

  const labelId = useId();
  const text = typeof label === 'string' ? label : undefined;
  const drawsLabel = isDrawn && Boolean(label) && !text && !titles.length;
  const titleId = titles[0] ?? (drawsLabel ? labelId : label ? undefined : headers[0]);
  const naming =
    titleId && !ariaLabel ? { 'aria-labelledby': titleId } : { 'aria-label': text || t('title') };

  const fallbacks = (
    <>
      {drawsLabel && (
        <span id={labelId} hidden {...part()}>
          {label}
        </span>
      )}
      {needsClose && close && !closeButtons.length && (
        <div {...part('cf:flex cf:justify-end cf:px-3 cf:pt-2')}>
          <CloseButton collapses={collapses} onClick={() => close()} />
        </div>
      )}
    </>
  );
  return { context, naming, fallbacks };
}

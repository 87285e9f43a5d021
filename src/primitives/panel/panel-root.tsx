'use client';
import { cva, cx } from 'class-variance-authority';
import { forwardRef, useRef, useState, type ReactNode } from 'react';
import { AppliedSettings } from '../../react/provider/applied-settings';
import {
  cssLength,
  offsetStyle,
  useFixedToWindow,
  type CornerProps,
  type Length,
} from '../../internal/overlay/corner';
import { DialogLayer } from '../../internal/overlay/dialog-layer';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PanelContext } from '../../internal/overlay/panel-context';
import { usePanelParts } from '../../internal/overlay/use-panel-parts';
import { layerKeys } from '../../internal/overlay/layer-keys';
import { useOpenState, type OpenProps } from '../../internal/overlay/use-open-state';
import { usePanelFocus } from '../../internal/focus/use-panel-focus';
import { useSheet } from '../../internal/overlay/use-sheet';
import { PHONE } from '../../internal/overlay/sheet';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';

const layoutStyles = cva('cf:flex cf:flex-col cf:overflow-clip cf:outline-none cf:print:hidden', {
  variants: {
    modal: {
      true: 'cf:sheet cf:z-sheet',
      false: 'cf:corner cf:z-panel cf:floating-size',
    },
    open: {
      true: 'cf:animate-enter',
      false: 'cf:pointer-events-none cf:invisible cf:opacity-0 cf:transition-[opacity,visibility]',
    },
    fab: { true: 'cf:clear-of-fab' },
  },
});

export interface PanelRootProps extends PartProps<'div'>, CornerProps, OpenProps {
  /** Names the dialog while no `PanelTitle` is inside. Default: a `ChatHeader`'s title, or the label `title`. */
  label?: ReactNode;
  /** The panel's width, up to the window's. A number means pixels. */
  width?: Length;
  /** The panel's height. A number means pixels. */
  height?: Length;
  /** Leaves room in the corner for a `Fab`. Default true. */
  fab?: boolean;
}

/** A `Panel` with no header. On a phone it adds a close button if none is inside. */
export const PanelRoot = forwardRef<HTMLDivElement, PanelRootProps>(function PanelRoot(
  {
    open: controlled,
    defaultOpen,
    onOpenChange,
    label,
    position = 'bottom-end',
    offset,
    width,
    height,
    fab = true,
    children,
    ...props
  },
  forwardedRef,
) {
  const [open, setOpen] = useOpenState({ open: controlled, defaultOpen, onOpenChange });
  const close = () => setOpen(false);
  const ref = useRef<HTMLDivElement>(null);
  const modal = useMediaQuery(PHONE, ref);

  // Nothing inside is drawn before the first opening, and nothing is thrown away after it.
  const [hasOpened, setHasOpened] = useState(open);
  if (open && !hasOpened) setHasOpened(true);

  const mergedRef = useMergedRef(ref, forwardedRef);
  const onKeyDown = layerKeys(modal, close, props.onKeyDown);
  useLayoutEffect(() => void ref.current?.toggleAttribute('inert', !open), [open]);
  useFixedToWindow(ref, open);
  useSheet(ref, open && modal);
  usePanelFocus(ref, open, modal);

  const { context, naming, fallbacks } = usePanelParts({
    open,
    modal,
    close,
    label,
    isDrawn: hasOpened,
    ariaLabel: props['aria-label'],
    needsClose: modal,
  });
  const size = { '--_confab-width': cssLength(width), '--_confab-height': cssLength(height) };
  return (
    <PanelContext.Provider value={context}>
      <PartElement
        as="div"
        ref={mergedRef}
        slotName="panel"
        layout={layoutStyles({ modal, open, fab })}
        look={cx(
          'cf:bg-surface cf:text-text',
          !modal && 'cf:rounded-panel cf:border cf:border-border cf:shadow-panel',
        )}
        role="dialog"
        tabIndex={-1}
        aria-modal={modal || undefined}
        aria-hidden={!open || undefined}
        {...naming}
        data-state={open ? 'open' : 'closed'}
        data-modal={modal ? '' : undefined}
        data-position={position}
        {...props}
        onKeyDown={onKeyDown}
        style={{ ...offsetStyle(offset), ...size, ...props.style }}
      >
        {wrapContent(
          props.asChild,
          children,
          (content) =>
            hasOpened && (
              <AppliedSettings classNames={props.classNames}>
                {fallbacks}
                {content}
              </AppliedSettings>
            ),
        )}
      </PartElement>
      <DialogLayer panel={ref} open={open} onClose={close} />
    </PanelContext.Provider>
  );
});

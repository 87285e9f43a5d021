'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, useId, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { AppliedSettings } from '../../react/provider/applied-settings';
import {
  cssLength,
  offsetStyle,
  useFixedToWindow,
  type CornerProps,
  type Length,
} from '../../internal/overlay/corner';
import { DialogLayer } from '../../internal/overlay/dialog-layer';
import { ChatHeader, CloseButton, type HeaderContent } from '../../internal/elements/header';
import { layerKeys } from '../../internal/overlay/layer-keys';
import { useOpenState, type OpenProps } from '../../internal/overlay/use-open-state';
import { usePanelFocus } from '../../internal/focus/use-panel-focus';
import { useSheet } from '../../internal/overlay/use-sheet';
import { PHONE } from '../../internal/overlay/sheet';
import { useLabels } from '../../react/hooks/use-labels';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';

const panelStyles = cva(
  'cf:flex cf:flex-col cf:overflow-clip cf:bg-surface cf:text-text cf:outline-none cf:print:hidden',
  {
    variants: {
      modal: {
        true: 'cf:sheet cf:z-sheet',
        false:
          'cf:corner cf:z-panel cf:floating-size cf:rounded-panel cf:border cf:border-border cf:shadow-panel',
      },
      open: {
        true: 'cf:animate-enter',
        false: 'cf:pointer-events-none cf:invisible cf:opacity-0 cf:transition-[opacity,visibility]',
      },
      fab: { true: 'cf:clear-of-fab' },
    },
  },
);

export interface PanelProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'title'>, HeaderContent, CornerProps, OpenProps, SlotProps {
  /** `false` hides the header. A phone still gets a close button. */
  header?: boolean;
  /** A number means pixels. The panel never outgrows the window. */
  width?: Length;
  /** A number means pixels. */
  height?: Length;
  /** Leaves room in the corner for a `Fab`. Default true. */
  fab?: boolean;
}

/** The window that holds a chat: floating beside the page on a desktop, a modal sheet on a phone. */
export const Panel = forwardRef<HTMLDivElement, PanelProps>(function Panel(
  {
    open: controlled,
    defaultOpen,
    onOpenChange,
    title,
    subtitle,
    avatar,
    actions,
    header = true,
    position = 'bottom-end',
    offset,
    width,
    height,
    fab = true,
    classNames,
    children,
    ...props
  },
  forwardedRef,
) {
  const { root } = useSlots(classNames);
  const t = useLabels();
  const [open, setOpen] = useOpenState({ open: controlled, defaultOpen, onOpenChange });
  const close = () => setOpen(false);
  const modal = useMediaQuery(PHONE);
  const titleId = useId();

  // Nothing inside is drawn before the first opening, and nothing is thrown away after it.
  const [hasOpened, setHasOpened] = useState(open);
  if (open && !hasOpened) setHasOpened(true);

  const ref = useRef<HTMLDivElement>(null);
  const mergedRef = useMergedRef(ref, forwardedRef);
  const onKeyDown = layerKeys(modal, close, props.onKeyDown);
  useLayoutEffect(() => void ref.current?.toggleAttribute('inert', !open), [open]);
  useFixedToWindow(ref, open);
  useSheet(ref, open && modal);
  usePanelFocus(ref, open, modal);

  const isTitled = header || (title != null && typeof title !== 'string');
  const size = { '--_confab-width': cssLength(width), '--_confab-height': cssLength(height) };
  return (
    <>
      <div
        ref={mergedRef}
        role="dialog"
        tabIndex={-1}
        aria-modal={modal || undefined}
        aria-hidden={!open || undefined}
        aria-labelledby={isTitled && hasOpened && !props['aria-label'] ? titleId : undefined}
        aria-label={isTitled ? undefined : ((title as string | undefined) ?? t('title'))}
        data-state={open ? 'open' : 'closed'}
        data-modal={modal ? '' : undefined}
        data-position={position}
        {...root('panel', panelStyles({ modal, open, fab }), {
          ...props,
          onKeyDown,
          style: { ...offsetStyle(offset), ...size, ...props.style },
        })}
      >
        {hasOpened && (
          <AppliedSettings classNames={classNames}>
            {header ? (
              <ChatHeader {...{ title, subtitle, avatar, actions, titleId }} onClose={close} />
            ) : (
              <div hidden={!modal} {...part('cf:flex cf:justify-end cf:px-3 cf:pt-2')}>
                <span id={titleId} hidden {...part()}>
                  {title}
                </span>
                <CloseButton onClose={close} />
              </div>
            )}
            {children}
          </AppliedSettings>
        )}
      </div>
      <DialogLayer panel={ref} open={open} onClose={close} />
    </>
  );
});

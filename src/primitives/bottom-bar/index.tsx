'use client';
import { forwardRef, useId, useRef, useState, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { cssLength, type Length } from '../../internal/overlay/corner';
import { DialogLayer } from '../../internal/overlay/dialog-layer';
import { ChatHeader, type HeaderContent } from '../../internal/elements/header';
import { PanelContext } from '../../internal/overlay/panel-context';
import { usePanelParts } from '../../internal/overlay/use-panel-parts';
import { layerKeys } from '../../internal/overlay/layer-keys';
import { useOpenState, type OpenProps } from '../../internal/overlay/use-open-state';
import { useScreenEdge } from '../../internal/overlay/use-screen-edge';
import { PHONE } from '../../internal/overlay/sheet';
import { useLabels } from '../../react/hooks/use-labels';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { PanelClose } from '../panel/panel-close';
import { useBarFocus } from './use-bar-focus';
import { ChevronUpIcon, SendIcon } from '../../internal/elements/icons';

export interface BottomBarProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'title'>, HeaderContent, OpenProps, SlotProps {
  /** The part that always shows: a `ChatFooter` with a `Composer`. The children show above it while the bar is open. */
  bar?: ReactNode;
  /** Shows a button that opens the bar. Under a provider, the button appears once there is a message. */
  expandable?: boolean;
  /** While the bar is closed, shows a button that opens it in place of `bar`. Under a provider, it is true until the gates are passed. */
  locked?: boolean;
  /** The text of the button that `locked` shows. */
  placeholder?: string;
  /** `false` hides the header. A close button stays, unless you put your own inside. */
  header?: boolean;
  /** Its width, up to the window's. A number means pixels. */
  width?: Length;
  /** Its height while it is open. */
  height?: Length;
}

/** An input along the bottom of the window that grows into a card. On a phone it grows into a modal sheet. */
export const BottomBar = forwardRef<HTMLDivElement, BottomBarProps>(
  function BottomBar(allProps, forwardedRef) {
    const {
      open: controlled,
      defaultOpen,
      onOpenChange,
      expandable,
      locked,
      width,
      height,
      ...filled
    } = allProps;
    const { title, subtitle, avatar, actions, header = true, bar, placeholder, ...rest } = filled;
    const { classNames, children, ...props } = rest;

    const { root, slot } = useSlots(classNames);
    const t = useLabels();
    const bodyId = useId();
    const [open, setOpen] = useOpenState({ open: controlled, defaultOpen, onOpenChange });
    const close = () => setOpen(false);
    const ref = useRef<HTMLDivElement>(null);
    const modal = useMediaQuery(PHONE, ref) && open;
    const hasMessages = useOptionalChatSelector(({ getState }) => getState().messages.length > 0);
    const isGated = useOptionalChatSelector(({ getState }) => getState().gate !== undefined);
    const isLocked = (locked ?? isGated) && !open;

    // Drawn from the first opening on, and at the same size while hidden, so that its scroll position stays.
    const [isDrawn, setDrawn] = useState(open);
    if (open && !isDrawn) setDrawn(true);

    const mergedRef = useMergedRef(ref, forwardedRef);
    const body = useRef<HTMLDivElement>(null);
    const onKeyDown = layerKeys(modal, open ? close : undefined, props.onKeyDown);
    useLayoutEffect(() => void body.current?.toggleAttribute('inert', !open), [open]);
    useScreenEdge(ref, open, modal);
    useBarFocus(ref, open, modal);

    const { context, naming, fallbacks } = usePanelParts({
      open,
      modal,
      close,
      label: header && typeof title !== 'string' ? undefined : title,
      isDrawn,
      ariaLabel: props['aria-label'],
      needsClose: !header,
      collapses: true,
    });
    const opener = {
      type: 'button',
      'aria-controls': bodyId,
      'aria-expanded': false,
      onClick: () => setOpen(true),
    } as const;
    const size = { '--_confab-bar-width': cssLength(width), '--_confab-bar-height': cssLength(height) };
    return (
      <>
        <div
          ref={mergedRef}
          role={modal ? 'dialog' : 'region'}
          tabIndex={-1}
          aria-modal={modal || undefined}
          {...naming}
          data-state={open ? 'open' : 'closed'}
          data-modal={modal ? '' : undefined}
          {...root(
            'bottomBar',
            `cf:flex cf:flex-col cf:outline-none cf:print:hidden ${modal ? 'cf:sheet cf:z-sheet cf:bg-surface' : 'cf:bottom-bar cf:z-panel'}`,
            { ...props, onKeyDown, style: { ...size, ...props.style } },
          )}
        >
          <AppliedSettings classNames={classNames}>
            {!modal && (
              <div
                {...part(
                  'cf:bar-card cf:rounded-panel cf:border cf:border-border cf:bg-surface cf:shadow-panel',
                )}
              />
            )}
            <div ref={body} id={bodyId} aria-hidden={!open || undefined} {...part('cf:bar-body')}>
              {isDrawn && (
                <PanelContext.Provider value={context}>
                  {fallbacks}
                  {header && (
                    <ChatHeader
                      {...{ title, subtitle, avatar }}
                      actions={
                        <>
                          {actions}
                          <PanelClose />
                        </>
                      }
                    />
                  )}
                  {children}
                </PanelContext.Provider>
              )}
            </div>
            <div {...part('cf:relative cf:flex cf:shrink-0 cf:flex-col')}>
              {!open && !isLocked && (expandable ?? hasMessages) && (
                <button
                  {...opener}
                  {...slot(
                    'expandButton',
                    'cf:pointer-events-auto cf:absolute cf:inset-x-0 cf:bottom-full cf:mx-auto cf:mb-2 cf:flex cf:min-h-7 cf:w-fit cf:animate-enter cf:items-center cf:gap-1 cf:rounded-full cf:border cf:border-border cf:bg-surface-raised cf:ps-2 cf:pe-3 cf:text-xs cf:font-medium cf:text-text-muted cf:shadow-raised cf:transition-colors cf:hover:text-text cf:touch:min-h-9',
                  )}
                >
                  <ChevronUpIcon aria-hidden {...part('cf:size-3.5')} />
                  {t('expand')}
                </button>
              )}
              {isLocked ? (
                <button
                  {...opener}
                  {...slot(
                    'expandButton',
                    'cf:pointer-events-auto cf:mx-4 cf:mb-4 cf:flex cf:items-center cf:justify-between cf:gap-2 cf:rounded-composer cf:border cf:border-border cf:bg-surface-raised cf:py-1.25 cf:ps-4 cf:pe-1.25 cf:text-start cf:text-text-muted cf:shadow-raised',
                  )}
                >
                  {placeholder ?? t('placeholder')}
                  <span
                    {...part(
                      'cf:flex cf:size-8 cf:shrink-0 cf:items-center cf:justify-center cf:rounded-full cf:edged cf:bg-surface-hover',
                    )}
                  >
                    <SendIcon aria-hidden {...part('cf:size-4.5')} />
                  </span>
                </button>
              ) : (
                <PanelContext.Provider value={context}>{bar}</PanelContext.Provider>
              )}
            </div>
          </AppliedSettings>
        </div>
        <DialogLayer panel={ref} open={open} onClose={close} />
      </>
    );
  },
);

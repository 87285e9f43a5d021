'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, useId, useRef, useState, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { isWriting } from '../../core/chat/is-writing';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { DialogLayer } from '../../internal/overlay/dialog-layer';
import { ChatHeader, type HeaderContent } from '../../internal/elements/header';
import { PanelContext } from '../../internal/overlay/panel-context';
import { usePanelParts } from '../../internal/overlay/use-panel-parts';
import { layerKeys } from '../../internal/overlay/layer-keys';
import { useOpenState, type OpenProps } from '../../internal/overlay/use-open-state';
import { usePanelFocus } from '../../internal/focus/use-panel-focus';
import { useScreenEdge } from '../../internal/overlay/use-screen-edge';
import { PHONE } from '../../internal/overlay/sheet';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';
import { PanelClose } from '../panel/panel-close';
import { PanelMaximize } from '../panel/panel-maximize';
import { Page } from './page';
import { ResizeHandle } from './resize-handle';
import { useWidth, type WidthProps } from './use-width';

const dockStyles = cva('cf:flex cf:flex-col cf:text-text cf:outline-none cf:print:hidden', {
  variants: {
    shape: {
      push: 'cf:dock cf:z-panel cf:bg-surface',
      overlay: 'cf:dock cf:z-panel cf:bg-surface cf:shadow-panel',
      framed: 'cf:dock cf:z-panel cf:bg-surface-muted',
      sheet: 'cf:sheet cf:z-sheet cf:overflow-clip cf:bg-surface',
    },
    open: { false: 'cf:pointer-events-none cf:invisible cf:opacity-0' },
  },
});

export interface DockOptions extends WidthProps {
  /** The edge of the window. Default `end`, which is the left one in a right-to-left language. */
  side?: 'start' | 'end';
  /** `push`, the default, narrows the page. `overlay` lies over it. */
  mode?: 'push' | 'overlay';
  /** It cannot be closed, except on a phone, where there is no room beside the page. */
  alwaysOpen?: boolean;
  /** `false` takes the resize handle away. */
  resizable?: boolean;
  /** `false` takes the header's Maximise button away. */
  maximizable?: boolean;
  /** Controls whether it covers the window. */
  maximized?: boolean;
  /** Called when the user maximises or restores it. */
  onMaximizedChange?: (maximized: boolean) => void;
  /** Sets the page in a rounded frame while it is pushed. */
  framed?: boolean;
  /** Runs a moving border round the page while the assistant works. */
  animatedBorder?: boolean;
}

export interface DockProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'title'>, DockOptions, HeaderContent, OpenProps, SlotProps {
  /** The content that it sits beside. It keeps the host's styles, and is never remounted. */
  page?: ReactNode;
  /** Shown only while it is closed, such as a `Fab`. */
  launcher?: ReactNode;
  /** `false` hides the header. A dock that can be closed still gets a close button, unless you put one inside. */
  header?: boolean;
  /** Whether the assistant is working, for `animatedBorder`. Under a provider it follows the chat. */
  busy?: boolean;
}

/** A resizable column at one edge of the window, beside the page. On a phone it is a modal sheet. */
export const Dock = forwardRef<HTMLDivElement, DockProps>(function Dock(allProps, forwardedRef) {
  const { open: controlled, defaultOpen, onOpenChange, maximized, onMaximizedChange, ...look } = allProps;
  const { width, defaultWidth, minWidth, maxWidth, onWidthChange, ...shaped } = look;
  const { side = 'end', mode = 'push', alwaysOpen, framed, animatedBorder, busy, ...filled } = shaped;
  const {
    title,
    subtitle,
    avatar,
    actions,
    header = true,
    resizable = true,
    maximizable = true,
    ...rest
  } = filled;
  const { page, launcher, classNames, children, ...props } = rest;

  const { root } = useSlots(classNames);
  const ownId = useId();
  const id = props.id ?? ownId;
  const ref = useRef<HTMLDivElement>(null);
  const size = useWidth(ref, { width, defaultWidth, minWidth, maxWidth, onWidthChange });
  const [isDragging, setDragging] = useState(false);
  const providedBusy = useOptionalChatSelector(({ getState }) => isWriting(getState()));

  const isPhone = useMediaQuery(PHONE, ref);
  const isPinned = Boolean(alwaysOpen) && !isPhone;
  const [isAskedOpen, setOpen] = useOpenState({ open: controlled, defaultOpen, onOpenChange });
  const open = isPinned || isAskedOpen;
  const [ownMaximized, setOwnMaximized] = useState(false);
  const isMaximized = (maximized ?? ownMaximized) && !isPhone;
  const coversPage = isPhone || isMaximized;
  const modal = open && coversPage;
  const pushes = open && mode === 'push' && !isPhone;

  // Nothing inside is drawn before the first opening, and nothing is thrown away after it.
  const [hasOpened, setHasOpened] = useState(open);
  if (open && !hasOpened) setHasOpened(true);

  function toggleMaximized() {
    setOwnMaximized(!isMaximized);
    onMaximizedChange?.(!isMaximized);
  }
  const close = isPinned ? undefined : () => setOpen(false);
  const dismiss = isMaximized ? toggleMaximized : close;

  const mergedRef = useMergedRef(ref, forwardedRef);
  const onKeyDown = layerKeys(modal, dismiss, props.onKeyDown);
  useLayoutEffect(() => void ref.current?.toggleAttribute('inert', !open), [open]);
  useScreenEdge(ref, open, modal);
  usePanelFocus(ref, open && (modal || !isPinned), modal);

  const shape = coversPage ? 'sheet' : framed && mode === 'push' ? 'framed' : mode;
  const { context, naming, fallbacks } = usePanelParts({
    open,
    modal,
    close,
    label: header && typeof title !== 'string' ? undefined : title,
    isDrawn: hasOpened,
    ariaLabel: props['aria-label'],
    needsClose: !header,
    maximize: maximizable && !isPhone ? { isMaximized, toggle: toggleMaximized } : undefined,
  });
  return (
    <>
      <Page
        {...{ side, isDragging, classNames }}
        taken={pushes ? size.now : 0}
        framed={Boolean(framed) && pushes}
        working={Boolean(animatedBorder && (busy ?? providedBusy))}
      >
        {page}
      </Page>
      <div
        ref={mergedRef}
        role={isPinned && !modal ? 'complementary' : 'dialog'}
        tabIndex={-1}
        aria-modal={modal || undefined}
        aria-hidden={!open || undefined}
        {...naming}
        data-state={open ? 'open' : 'closed'}
        data-side={side}
        data-shape={shape}
        data-modal={modal ? '' : undefined}
        data-maximized={isMaximized ? '' : undefined}
        data-resizing={isDragging ? '' : undefined}
        {...root('dock', dockStyles({ shape, open }), {
          ...props,
          id,
          onKeyDown,
          style: { ...{ '--_confab-dock-width': `${size.now}px` }, ...props.style },
        })}
      >
        {hasOpened && (
          <AppliedSettings classNames={classNames}>
            <PanelContext.Provider value={context}>
              {fallbacks}
              {header && (
                <ChatHeader
                  {...{ title, subtitle, avatar }}
                  actions={
                    <>
                      {actions}
                      <PanelMaximize />
                      <PanelClose />
                    </>
                  }
                />
              )}
              {children}
            </PanelContext.Provider>
            {resizable && !coversPage && (
              <ResizeHandle {...{ side, size }} controls={id} onDraggingChange={setDragging} />
            )}
          </AppliedSettings>
        )}
      </div>
      {launcher && <div className={open ? 'cf:hidden' : 'cf:contents'}>{launcher}</div>}
      <DialogLayer panel={ref} open={open && Boolean(dismiss)} onClose={() => dismiss?.()} />
    </>
  );
});

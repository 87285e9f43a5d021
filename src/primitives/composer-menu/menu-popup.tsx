'use client';
import { forwardRef, useRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { part } from '../../react/styling/use-slots';
import { useComposer } from '../composer/use-composer';
import { MenuContext, type ComposerMenuState, type MenuWiring } from './menu-context';
import { ComposerMenuList } from './menu-list';
import { ComposerMenuStatus, STATUS_LABELS } from './menu-status';
import { usePopover } from './use-popover';

interface MenuPopupProps extends PartProps<'div'> {
  slotName: 'commandMenu' | 'mentionMenu';
  menu: { state: ComposerMenuState; wiring: MenuWiring };
}

function Announcement({ isOpen, status, entries, active }: ComposerMenuState) {
  const t = useLabels();
  // VoiceOver does not follow `aria-activedescendant` from a textarea.
  const needsActive = active && /Mac|iPhone|iPad/.test(navigator.userAgent);
  return (
    <span aria-live="polite" {...part('cf:sr-only')}>
      <span {...part()}>
        {isOpen && (active ? t('menuCount', { count: entries.length }) : t(STATUS_LABELS[status]))}
      </span>
      {needsActive && (
        <span key={active.id} {...part()}>{` ${active.label} ${active.description ?? ''}`}</span>
      )}
    </span>
  );
}

/** The element of a `CommandMenu` or a `MentionMenu`. It is hidden while the menu is closed. */
export const MenuPopup = forwardRef<HTMLDivElement, MenuPopupProps>(function MenuPopup(
  { menu, ...props },
  forwardedRef,
) {
  const { isOpen, status } = menu.state;
  const ref = useRef<HTMLDivElement>(null);
  usePopover(ref, useComposer().input, isOpen);
  const children = withDefaultContent(
    props,
    <>
      <ComposerMenuList />
      <ComposerMenuStatus />
    </>,
  );
  return (
    <MenuContext.Provider value={menu}>
      <PartElement
        as="div"
        ref={useMergedRef(ref, forwardedRef)}
        layout="cf:fixed cf:inset-auto cf:z-2 cf:m-0 cf:max-h-[min(--spacing(72),var(--_confab-room))] cf:max-w-(--_confab-anchor-width)"
        look="cf:flex cf:w-120 cf:flex-col cf:overflow-hidden cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:text-sm cf:text-text cf:shadow-raised"
        hidden={!isOpen}
        data-state={isOpen ? 'open' : 'closed'}
        data-status={status}
        {...props}
        // Keeps the focus, and a phone's keyboard, in the field.
        onMouseDown={composeHandlers(props.onMouseDown, (event) => event.preventDefault())}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
        ))}
      </PartElement>
      <Announcement {...menu.state} />
    </MenuContext.Provider>
  );
});

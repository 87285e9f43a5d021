'use client';
import { forwardRef, useContext, useId, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { Avatar } from './avatar';
import { useRegistration } from '../hooks/use-registry';
import { PanelContext } from '../overlay/panel-context';
import { CloseButton } from './close-button';

export interface HeaderContent {
  /** The heading. */
  title?: ReactNode;
  /** The line under the heading. */
  subtitle?: ReactNode;
  /** An image address, or any node. */
  avatar?: ReactNode;
  /** Controls at the end of the header, such as `IconButton`s. */
  actions?: ReactNode;
}

export interface ChatHeaderProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'title'>, HeaderContent, SlotProps {
  /** The id of the title, for use in `aria-labelledby`. */
  titleId?: string;
  /** Adds a close button. */
  onClose?: () => void;
}

/** The bar above a conversation. Children go beside the title. */
export const ChatHeader = forwardRef<HTMLDivElement, ChatHeaderProps>(function ChatHeader(
  { title, subtitle, avatar, actions, titleId, onClose, classNames, children, ...props },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const heading = useLabels()('title');
  const panel = useContext(PanelContext);
  const ownId = useId();
  const id = titleId ?? (panel && ownId);
  useRegistration(panel?.registerHeader, id);
  useRegistration(panel?.registerClose, onClose && true);
  return (
    <div
      ref={ref}
      {...root(
        'header',
        'cf:flex cf:min-h-14 cf:shrink-0 cf:items-center cf:gap-3 cf:border-b cf:border-border cf:py-2 cf:ps-4 cf:pe-3 cf:in-data-cramped:hidden',
        props,
      )}
    >
      <AppliedSettings classNames={classNames}>
        {avatar && (
          <Avatar
            slotName="headerAvatar"
            image={avatar}
            name={typeof title === 'string' ? title : heading}
            size="cf:size-8"
          />
        )}
        <div {...part('cf:min-w-0 cf:flex-1')}>
          <h2
            id={id}
            {...slot('headerTitle', 'cf:line-clamp-2 cf:wrap-anywhere cf:text-md cf:font-semibold')}
          >
            {title ?? heading}
          </h2>
          {subtitle && (
            <div
              {...slot('headerSubtitle', 'cf:line-clamp-2 cf:wrap-anywhere cf:text-xs cf:text-text-muted')}
            >
              {subtitle}
            </div>
          )}
        </div>
        {children}
        <div {...slot('headerActions', 'cf:flex cf:shrink-0 cf:items-center cf:gap-0.5')}>
          {actions}
          {onClose && <CloseButton onClick={() => onClose()} />}
        </div>
      </AppliedSettings>
    </div>
  );
});

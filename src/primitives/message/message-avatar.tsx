'use client';
import { forwardRef } from 'react';
import { AVATAR_SIZES, AvatarImage, avatarStyles } from '../../internal/elements/avatar';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { continuesGroup } from '../../react/provider/message-context';
import { useMessageRoot } from './context';

export interface MessageAvatarProps extends PartProps<'span'> {
  /** An image address, in place of the author's. */
  src?: string;
}

/** The author's picture or initial, in a `span`. After a group's first message, it is an empty space of the same size. */
export const MessageAvatar = forwardRef<HTMLSpanElement, MessageAvatarProps>(function MessageAvatar(
  { src, ...props },
  ref,
) {
  const { message, author, density, group } = useMessageRoot('<MessageAvatar>');
  const image = src ?? author?.avatar;
  if (message.role === 'system' || !(props.children || image || author?.name)) return null;
  return (
    <PartElement
      ref={ref}
      as="span"
      slotName="avatar"
      layout={continuesGroup(group) ? 'cf:invisible' : undefined}
      look={avatarStyles(AVATAR_SIZES[density])}
      aria-hidden
      data-confab-beside=""
      {...props}
    >
      {withDefaultContent(props, <AvatarImage image={image} name={author?.name} />)}
    </PartElement>
  );
});

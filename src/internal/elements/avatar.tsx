'use client';
import { cx } from 'class-variance-authority';
import { useState, type ReactNode } from 'react';
import { part, useSlots } from '../../react/styling/use-slots';

export const AVATAR_SIZES = { comfortable: 'cf:size-7', compact: 'cf:size-6', tight: 'cf:size-5' };

export const avatarStyles = (size: string) =>
  cx(
    'cf:flex cf:shrink-0 cf:items-center cf:justify-center cf:overflow-hidden cf:rounded-full cf:edged cf:bg-primary-soft cf:text-xs cf:font-semibold cf:text-primary-text cf:select-none',
    size,
  );

interface AvatarImageProps {
  /** An image address, or any node. */
  image?: ReactNode;
  /** Its first letter stands in for a missing or broken image. */
  name?: string;
}

export function AvatarImage({ image, name }: AvatarImageProps) {
  const [broken, setBroken] = useState<string>();
  const initial = [...(name?.trim() ?? '')][0]?.toUpperCase();
  if (typeof image !== 'string') return <>{image ?? initial}</>;
  if (!image || image === broken) return <>{initial}</>;
  return (
    <img
      src={image}
      alt=""
      referrerPolicy="no-referrer"
      onError={() => setBroken(image)}
      {...part('cf:size-full cf:object-cover')}
    />
  );
}

interface AvatarProps extends AvatarImageProps {
  slotName: 'avatar' | 'headerAvatar';
  size: string;
}

export function Avatar({ slotName, image, name, size }: AvatarProps) {
  const { slot } = useSlots();
  return (
    <span aria-hidden {...slot(slotName, avatarStyles(size))}>
      <AvatarImage image={image} name={name} />
    </span>
  );
}

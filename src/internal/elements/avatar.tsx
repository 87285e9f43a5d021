'use client';
import { cx } from 'class-variance-authority';
import { useState, type ReactNode } from 'react';
import { part, useSlots } from '../../react/styling/use-slots';

interface AvatarProps {
  slotName: 'avatar' | 'headerAvatar';
  /** An image address, or any node. */
  image?: ReactNode;
  /** Its first letter stands in for a missing or broken image. */
  name?: string;
  size: string;
}

export function Avatar({ slotName, image, name, size }: AvatarProps) {
  const { slot } = useSlots();
  const [broken, setBroken] = useState<string>();
  const initial = [...(name?.trim() ?? '')][0]?.toUpperCase();
  return (
    <span
      aria-hidden
      {...slot(
        slotName,
        cx(
          'cf:flex cf:shrink-0 cf:items-center cf:justify-center cf:overflow-hidden cf:rounded-full cf:edged cf:bg-primary-soft cf:text-xs cf:font-semibold cf:text-primary-text cf:select-none',
          size,
        ),
      )}
    >
      {typeof image !== 'string' ? (
        (image ?? initial)
      ) : !image || image === broken ? (
        initial
      ) : (
        <img
          src={image}
          alt=""
          referrerPolicy="no-referrer"
          onError={() => setBroken(image)}
          {...part('cf:size-full cf:object-cover')}
        />
      )}
    </span>
  );
}

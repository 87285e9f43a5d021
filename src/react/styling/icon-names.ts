import type { ComponentType } from 'react';

export const ICON_NAMES = [
  'send',
  'stop',
  'attach',
  'dictate',
  'file',
  'image',
  'brokenImage',
  'close',
  'copy',
  'check',
  'edit',
  'regenerate',
  'retry',
  'thumbUp',
  'thumbDown',
  'quote',
  'readAloud',
  'chevronLeft',
  'chevronRight',
  'chevronUp',
  'chevronDown',
  'loading',
  'error',
  'chat',
  'history',
  'newThread',
  'search',
  'more',
  'download',
  'delete',
  'sidebar',
  'maximize',
  'minimize',
  'jump',
  'disclosure',
  'consent',
  'consentDeclined',
  'user',
  'verify',
  'approval',
  'form',
  'declined',
  'interrupted',
  'read',
] as const;

export type IconName = (typeof ICON_NAMES)[number];

/** `className` sets the icon's size and colour, so pass the props on to the `svg`. */
export type IconComponent = ComponentType<{ className?: string; 'aria-hidden'?: boolean }>;

export type Icons = Partial<Record<IconName, IconComponent>>;

'use client';
import { cx } from 'class-variance-authority';
import { useMemo, type CSSProperties } from 'react';
import { useSettings } from '../provider/settings';
import { overrideClasses } from './merge-classes';
import type { ClassNames, Slot } from './slots';

export interface SlotProps {
  /** Classes for this element's slots. They win over the provider's. */
  classNames?: ClassNames;
}

interface Styled {
  className?: string;
  style?: CSSProperties;
}

/** Props for an element of ours that is not a slot. */
export const part = (className?: string) => ({ 'data-confab': '', className });

/** Gives the props that mark and style a primitive's elements. */
export function useSlots(classNames?: ClassNames) {
  const settings = useSettings();
  return useMemo(() => {
    const hostClasses = (name: Slot | '') =>
      name ? overrideClasses(settings.classNames?.[name], classNames?.[name]) : undefined;

    const slot = (name: Slot, ownClasses?: string) => ({
      'data-confab': name,
      part: name as string,
      className: cx(ownClasses, hostClasses(name)) || undefined,
    });

    /** For a primitive's outermost element: also passes the caller's props on, and carries the theme. */
    const root = <Props extends Styled>(name: Slot | '', ownClasses: string | undefined, props: Props) => {
      const { theme, dir, tokenStyle, catalogue, locale } = settings.applied
        ? ({} as typeof settings)
        : settings;
      return {
        'data-confab': name,
        part: (name as string) || undefined,
        'data-confab-theme': theme === 'light' || theme === 'dark' ? theme : undefined,
        ...(dir && { dir }),
        ...(catalogue && { lang: locale }),
        ...props,
        className: cx(ownClasses, overrideClasses(hostClasses(name), props.className)),
        style: tokenStyle ? { ...tokenStyle, ...props.style } : props.style,
      };
    };

    return { slot, root };
  }, [settings, classNames]);
}

'use client';
import { useMemo, type ReactNode } from 'react';
import { mergeClassNames, SettingsContext, useSettings, type Density } from './settings';
import type { SlotProps } from '../styling/use-slots';
import { useStable } from '../../internal/hooks/use-stable';

interface AppliedSettingsProps extends SlotProps {
  density?: Density;
  children?: ReactNode;
}

/** Goes inside a container's outermost element: passes its settings down, and marks the theme as applied. */
export function AppliedSettings({ classNames: given, density, children }: AppliedSettingsProps) {
  const outer = useSettings();
  const classNames = useStable(given);
  const settings = useMemo(
    () => ({
      ...outer,
      applied: true,
      density: density ?? outer.density,
      classNames: mergeClassNames(outer.classNames, classNames),
    }),
    [outer, classNames, density],
  );
  return <SettingsContext.Provider value={settings}>{children}</SettingsContext.Provider>;
}

'use client';
import { useEffect, useMemo, type ReactNode } from 'react';
import { useStable } from '../../internal/hooks/use-stable';
import { diagnose } from './diagnose';
import { mergeSettings, SettingsContext, useSettings, type SettingsProps } from './settings';

/** Merges `settings` over those from above. */
export function SettingsScope({ children, ...settings }: SettingsProps & { children?: ReactNode }) {
  const outer = useSettings();
  const inner = useStable(settings);
  const merged = useMemo(() => mergeSettings(outer, inner), [outer, inner]);
  useEffect(() => diagnose(inner), [inner]);
  return <SettingsContext.Provider value={merged}>{children}</SettingsContext.Provider>;
}

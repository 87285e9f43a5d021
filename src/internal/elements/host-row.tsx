'use client';
import type { ReactNode } from 'react';
import { useSettings } from '../../react/provider/settings';
import { HostView } from './host-view';

/** Draws `renderers.row`, if there is one, in place of its children. */
export function HostRow({ children }: { children: ReactNode }) {
  const view = useSettings().renderers?.row;
  return view ? <HostView view={view} props={{ children }} /> : <>{children}</>;
}

'use client';
import type { ReactNode } from 'react';
import { useSettings } from '../../react/provider/settings';
import { HostView } from './host-view';
import { PartBoundary } from './part-boundary';

/** Draws `renderers.row`, if there is one, in place of its children. If it throws, they are drawn after all. */
export function HostRow({ children, resetKey }: { children: ReactNode; resetKey: unknown }) {
  const view = useSettings().renderers?.row;
  if (!view) return <>{children}</>;
  return (
    <PartBoundary name="renderers.row" resetKey={resetKey} after={children}>
      <HostView view={view} props={{ children }} />
    </PartBoundary>
  );
}

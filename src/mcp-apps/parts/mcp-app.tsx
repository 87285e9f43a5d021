'use client';
import { forwardRef } from 'react';
import { McpAppFrame } from './frame';
import { McpAppHeader } from './header';
import { McpAppPanel } from './panel';
import { McpAppRequest } from './request';
import { McpAppRoot, type McpAppRootProps } from './root';

export type McpAppProps = Omit<McpAppRootProps, 'children' | 'asChild'>;

/** A tool call's interactive view, or its card when there is no view to show. */
export const McpApp = forwardRef<HTMLDivElement, McpAppProps>(function McpApp(props, ref) {
  return (
    <McpAppRoot ref={ref} {...props}>
      <McpAppPanel>
        <McpAppHeader />
        <McpAppFrame />
        <McpAppRequest />
      </McpAppPanel>
    </McpAppRoot>
  );
});

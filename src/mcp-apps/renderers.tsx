'use client';
import type { ReactNode } from 'react';
import type { ToolPart } from '../core/message';
import type { Renderers } from '../react/provider/renderers';
import { checkOptions, type McpAppOptions } from './options';
import { McpApp } from './parts/mcp-app';

/** The `renderers` that show each call's view in place of its card. It may be called inline. */
export function mcpApps(options: McpAppOptions): Pick<Renderers, 'app'> {
  checkOptions('mcpApps()', options);
  function McpAppRenderer({ call, children }: { call: ToolPart; children?: ReactNode }) {
    return <McpApp {...options} call={call} fallback={children} />;
  }
  return { app: McpAppRenderer };
}

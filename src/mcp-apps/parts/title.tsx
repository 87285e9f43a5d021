'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMcpAppRoot } from './context';

export type McpAppTitleProps = PartProps<'span'>;

/** The tool's name in words. */
export const McpAppTitle = forwardRef<HTMLSpanElement, McpAppTitleProps>(function McpAppTitle(props, ref) {
  const { title } = useMcpAppRoot('<McpAppTitle>').state;
  return (
    <PartElement
      as="span"
      ref={ref}
      slotName="appTitle"
      look="cf:min-w-0 cf:flex-1 cf:truncate cf:font-medium"
      {...props}
    >
      {withDefaultContent(props, title)}
    </PartElement>
  );
});

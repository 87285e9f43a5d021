'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { LoadingIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { part } from '../../react/styling/use-slots';
import { useToolCard } from './context';
import { STATES } from './states';

export type ToolCardIconProps = PartProps<'span'>;

/** The icon for the call's state. */
export const ToolCardIcon = forwardRef<HTMLSpanElement, ToolCardIconProps>(function ToolCardIcon(props, ref) {
  const { state, shownState } = useToolCard('<ToolCardIcon>');
  const { Icon, colour } = STATES[shownState];
  return (
    <PartElement
      as="span"
      ref={ref}
      aria-hidden
      data-state={state.call.state}
      look={`cf:inline-flex cf:shrink-0 ${colour}`}
      {...props}
    >
      {withDefaultContent(
        props,
        <Icon aria-hidden {...part(`cf:size-4 ${Icon === LoadingIcon ? 'cf:animate-spin' : ''}`)} />,
      )}
    </PartElement>
  );
});

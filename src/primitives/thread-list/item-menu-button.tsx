'use client';
import { forwardRef } from 'react';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { MoreIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useItem } from './context';

export type ThreadListItemMenuButtonProps = PartProps<'button'>;

/** The button that unfolds the row's menu, if the list can rename, export or delete. */
export const ThreadListItemMenuButton = forwardRef<HTMLButtonElement, ThreadListItemMenuButtonProps>(
  function ThreadListItemMenuButton({ onKeyDown, ...props }, forwardedRef) {
    const { state, menuButton, foldOnEscape } = useItem('<ThreadListItemMenuButton>');
    const { title, isCurrent, isMenuOpen } = state;
    const t = useLabels();
    const ref = useMergedRef(menuButton, forwardedRef);
    if (!state.startRenaming && !state.exportAs && !state.remove) return null;
    return (
      <PressButton
        ref={ref}
        // A title names a child that is only an icon, and never hides a child's words.
        {...{ [props.children ? 'title' : 'aria-label']: t('threadMenu', { title }) }}
        aria-expanded={isMenuOpen}
        data-state={isMenuOpen ? 'open' : 'closed'}
        look={`${iconButtonStyles({ size: 'sm' })} ${isCurrent || isMenuOpen ? '' : 'cf:hoverable:not-focus:group-[:not(:hover)]/thread:opacity-0'}`}
        onPress={() => state.setMenuOpen(!isMenuOpen)}
        {...props}
        onKeyDown={composeHandlers(onKeyDown, foldOnEscape)}
      >
        {withDefaultContent(props, <MoreIcon aria-hidden {...part('cf:size-4')} />)}
      </PressButton>
    );
  },
);

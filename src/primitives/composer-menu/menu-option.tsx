'use client';
import { cx } from 'class-variance-authority';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { part } from '../../react/styling/use-slots';
import { useMenuContext, type ComposerMenuEntry } from './menu-context';

export interface ComposerMenuOptionProps extends Omit<PartProps<'div'>, 'id'> {
  /** One of the menu's `entries`. */
  entry: ComposerMenuEntry;
}

/** One `option` of a menu. Children replace its label and description. The one that Enter picks has `data-active`. */
export const ComposerMenuOption = forwardRef<HTMLDivElement, ComposerMenuOptionProps>(
  function ComposerMenuOption({ entry, ...props }, ref) {
    const { state, wiring } = useMenuContext('<ComposerMenuOption>');
    const isActive = state.active?.id === entry.id;
    const content = (
      <>
        <bdi {...part('cf:max-w-full cf:shrink-0 cf:truncate cf:font-medium')}>
          {entry.label}
          {entry.argument && (
            <span {...part('cf:font-normal cf:text-text-muted')}>{` ‹${entry.argument}›`}</span>
          )}
        </bdi>{' '}
        {entry.description && <bdi {...part('cf:truncate cf:text-text-muted')}>{entry.description}</bdi>}
      </>
    );
    return (
      <PartElement
        as="div"
        ref={ref}
        slotName="menuOption"
        look={cx(
          'cf:flex cf:min-h-8 cf:cursor-pointer cf:items-center cf:gap-2 cf:rounded-control cf:px-2.75 cf:select-none cf:touch:min-h-11',
          isActive && 'cf:bg-surface-hover cf:edged-inside',
        )}
        id={wiring.optionId(entry)}
        role="option"
        aria-selected={isActive}
        data-active={isActive ? '' : undefined}
        {...props}
        onClick={composeHandlers(props.onClick, () => state.pick(entry))}
        // Not on entering, which also happens when the keys scroll the list under a resting pointer.
        onPointerMove={composeHandlers(props.onPointerMove, () => wiring.activate(entry))}
      >
        {withDefaultContent(props, content)}
      </PartElement>
    );
  },
);

'use client';
import { forwardRef } from 'react';
import type { IconComponent } from '../../react/styling/icon-names';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { part } from '../../react/styling/use-slots';

interface ActionProps extends PartProps<'button'> {
  Icon: IconComponent;
  label: string;
  isDangerous?: boolean;
  /** Missing when the list cannot do it. */
  act?: () => void;
}

/** A button that acts on a row. It takes single clicks only, since the next row's may move in under the pointer. */
export const Action = forwardRef<HTMLButtonElement, ActionProps>(function Action(
  { Icon, label, isDangerous, act, ...props },
  ref,
) {
  if (!act) return null;
  return (
    <PressButton
      ref={ref}
      look={`cf:flex cf:min-h-8 cf:w-full cf:items-center cf:gap-2 cf:rounded-inline cf:px-2 cf:text-start cf:text-sm cf:-outline-offset-2 cf:hover:bg-surface-hover cf:touch:min-h-10 ${isDangerous ? 'cf:text-danger' : 'cf:text-text'}`}
      // A title names a child that is only an icon, and never hides a child's words.
      title={typeof props.children === 'object' ? label : undefined}
      singleClick
      onPress={act}
      {...props}
    >
      {withDefaultContent(
        props,
        <>
          <Icon aria-hidden {...part('cf:size-3.5')} />
          {label}
        </>,
      )}
    </PressButton>
  );
});

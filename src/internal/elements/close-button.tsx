'use client';
import { forwardRef } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { ButtonPart } from './button-part';
import { iconButtonStyles } from './button-styles';
import { ChevronDownIcon, CloseIcon } from './icons';
import type { PartProps } from './part-element';

/** With `collapses`, it is the button of a bar that stays in view when it is closed. */
export const CloseButton = forwardRef<HTMLButtonElement, PartProps<'button'> & { collapses?: boolean }>(
  function CloseButton({ collapses, ...props }, ref) {
    const t = useLabels();
    return (
      <ButtonPart
        ref={ref}
        slotName={collapses ? 'collapseButton' : 'closeButton'}
        label={t(collapses ? 'collapse' : 'closeChat')}
        icon={
          collapses ? (
            <ChevronDownIcon aria-hidden {...part('cf:size-4')} />
          ) : (
            <CloseIcon aria-hidden {...part('cf:size-4.5')} />
          )
        }
        look={iconButtonStyles()}
        {...props}
      />
    );
  },
);

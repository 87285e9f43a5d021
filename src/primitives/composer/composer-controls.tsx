'use client';
import { cx } from 'class-variance-authority';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useComposerContext } from './composer-context';

export interface ComposerControlsProps extends PartProps<'div'> {
  /** Which end of the row it sits at. Default `end`. */
  side?: 'start' | 'end';
}

/** A group of buttons in a composer. */
export const ComposerControls = forwardRef<HTMLDivElement, ComposerControlsProps>(function ComposerControls(
  { side = 'end', ...props },
  ref,
) {
  useComposerContext('<ComposerControls>');
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="composerControls"
      look={cx('cf:flex cf:items-center cf:gap-1', side === 'start' && 'cf:me-auto')}
      data-side={side}
      {...props}
    />
  );
});

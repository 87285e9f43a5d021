'use client';
import { useRef, useState, type FocusEvent, type ReactNode } from 'react';
import { focusedElement } from '../../internal/focus/ancestors';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useSlots } from '../../react/styling/use-slots';

const ROW = 'cf:ms-3 cf:flow-root cf:border-s cf:border-border cf:ps-1.5 cf:first:mt-1';
const CARD = 'cf:flex cf:flex-col cf:gap-1 cf:py-1 cf:last:pb-0';

interface StepProps {
  isFolded: boolean;
  /** It is drawn as a line of the list, and not as a card. */
  isRow: boolean;
  /** A screen reader leaves it out when it reads the reply. */
  isSilent: boolean;
  children: ReactNode;
}

/**
 * One step. It is not drawn until it is first shown, and from then on folding only hides it, so it keeps
 * its state. It does not fold while the focus is in it.
 */
export function Step({ isFolded, isRow, isSilent, children }: StepProps) {
  const { slot } = useSlots();
  const ref = useRef<HTMLDivElement>(null);
  const [phase, setPhase] = useState<'new' | 'shown' | 'hidden'>(isFolded ? 'new' : 'shown');
  if (!isFolded && phase !== 'shown') setPhase('shown');

  const hasFocus = () => ref.current?.contains(focusedElement(ref.current));
  const isLeaving = isFolded && phase === 'shown';
  // Also when the content changes, since a focused button that is removed fires no blur.
  useLayoutEffect(() => {
    if (isLeaving && !hasFocus()) setPhase('hidden');
  }, [isLeaving, children]);

  function onBlur({ currentTarget, relatedTarget }: FocusEvent) {
    // It also blurs, and keeps the focus, when the user goes to another window.
    if (isLeaving && !currentTarget.contains(relatedTarget) && !hasFocus()) setPhase('hidden');
  }

  if (phase === 'new') return null;
  return (
    <div
      ref={ref}
      hidden={phase === 'hidden'}
      data-confab-chrome={isSilent ? '' : undefined}
      onBlur={onBlur}
      {...slot('step', isRow ? ROW : CARD)}
    >
      {children}
    </div>
  );
}

'use client';
import { useEffect, useRef } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { ActionButton } from './action-button';
import { ChevronLeftIcon, ChevronRightIcon } from '../../internal/elements/icons';

/** Another version is another row, so the button that was pressed hands the focus to its twin there. */
let handOver: { to: string; step: number; byPointer: boolean } | undefined;

interface BranchPickerProps {
  ids: readonly string[];
  currentId: string;
  onSwitch: (id: string) => void;
}

export function BranchPicker({ ids, currentId, onSwitch }: BranchPickerProps) {
  const { slot } = useSlots();
  const t = useLabels();
  const box = useRef<HTMLDivElement>(null);
  const index = ids.indexOf(currentId);
  const position = { number: index + 1, count: ids.length };

  useEffect(() => {
    if (handOver?.to !== currentId) return;
    const arrows = box.current?.querySelectorAll('button');
    arrows?.[handOver.step < 0 ? 0 : 1]?.focus({ preventScroll: handOver.byPointer });
    handOver = undefined;
  }, [currentId]);

  function arrow(step: number) {
    const to = ids[index + step];
    const go = ({ detail }: { detail: number }) => {
      if (!to) return;
      handOver = { to, step, byPointer: detail > 0 };
      onSwitch(to);
    };
    return (
      <ActionButton
        label={t(step < 0 ? 'branchPrevious' : 'branchNext')}
        Icon={step < 0 ? ChevronLeftIcon : ChevronRightIcon}
        iconClass={`cf:rtl:rotate-180 ${to ? '' : 'cf:opacity-40'}`}
        aria-disabled={!to || undefined}
        onClick={go}
      />
    );
  }

  return (
    <div
      ref={box}
      role="group"
      aria-label={t('branches', position)}
      data-standing=""
      {...slot('branchPicker', 'cf:flex cf:items-center')}
    >
      {arrow(-1)}
      <span aria-hidden {...part('cf:tabular-nums')}>
        {t('branchPosition', position)}
      </span>
      {arrow(1)}
    </div>
  );
}

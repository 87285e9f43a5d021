'use client';
import { forwardRef, useContext } from 'react';
import type { MessageStatus } from '../../core/message';
import type { Labels } from '../../i18n/en';
import { withDefaultContent } from '../../internal/elements/default-content';
import {
  CheckIcon,
  DeclinedIcon,
  ErrorIcon,
  InterruptedIcon,
  LoadingIcon,
} from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { MessageContext } from '../../react/provider/message-context';
import type { IconComponent } from '../../react/styling/icon-names';
import { part } from '../../react/styling/use-slots';
import type { Task, TaskState } from './context';

interface Look {
  label: keyof Labels;
  Icon?: IconComponent;
  icon: string;
}

const LOOKS: Record<TaskState, Look> = {
  pending: { label: 'taskOpen', icon: 'cf:border-border-strong' },
  running: { label: 'taskRunning', Icon: LoadingIcon, icon: 'cf:animate-spin cf:text-primary-text' },
  done: { label: 'taskDone', Icon: CheckIcon, icon: 'cf:text-success' },
  failed: { label: 'toolFailed', Icon: ErrorIcon, icon: 'cf:text-danger' },
  skipped: { label: 'taskSkipped', Icon: DeclinedIcon, icon: 'cf:text-text-muted' },
};

/** Nothing works on a task once its reply has stopped streaming, whatever the backend last said. */
function lookOf(state: TaskState, status: MessageStatus): Look {
  if (state !== 'running' || status === 'streaming') return LOOKS[state];
  if (status === 'complete')
    return { label: 'taskRunning', icon: 'cf:border-primary-text cf:bg-primary-soft' };
  const label = status === 'paused' ? 'toolPaused' : 'toolInterrupted';
  return { label, Icon: InterruptedIcon, icon: 'cf:text-text-muted' };
}

export interface PlanTaskProps extends PartProps<'li'> {
  /** The task to draw. */
  task: Task;
}

/** One task of a plan: an icon for its state, its title and its detail. */
export const PlanTask = forwardRef<HTMLLIElement, PlanTaskProps>(function PlanTask({ task, ...props }, ref) {
  const t = useLabels();
  const message = useContext(MessageContext)?.message;
  const { title, state = 'pending', detail } = task;
  const { label, Icon, icon } = lookOf(state, message ? (message.status ?? 'complete') : 'streaming');
  const isBehind = state === 'done' || state === 'skipped';
  return (
    <PartElement
      as="li"
      ref={ref}
      slotName="planTask"
      data-state={state}
      look="cf:relative cf:flex cf:items-start cf:gap-2"
      {...props}
    >
      {withDefaultContent(
        props,
        <>
          <span aria-hidden {...part('cf:flex cf:h-lh cf:w-4 cf:shrink-0 cf:items-center cf:justify-center')}>
            {Icon ? (
              <Icon aria-hidden {...part(`cf:size-4 ${icon}`)} />
            ) : (
              <span {...part(`cf:size-3.5 cf:rounded-full cf:border ${icon}`)} />
            )}
          </span>
          <div {...part('cf:min-w-0 cf:wrap-anywhere')}>
            <bdi {...part(isBehind ? 'cf:text-text-muted' : undefined)}>{title}</bdi>
            <span {...part('cf:sr-only')}> {t(label)}</span>
            {detail && (
              <div {...part('cf:text-xs cf:text-text-muted')}>
                <bdi {...part()}>{detail}</bdi>
              </div>
            )}
          </div>
        </>,
      )}
    </PartElement>
  );
});

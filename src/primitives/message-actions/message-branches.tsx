'use client';
import { forwardRef, useEffect, useRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { ChevronLeftIcon, ChevronRightIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { part } from '../../react/styling/use-slots';
import { branchesOf, switchBranch } from '../../threads/branches';
import { ActionButton } from '../message/action-button';
import { useMessageRoot } from '../message/context';

/** Another version is another row, so the button that was pressed hands the focus to its twin there. */
let handOver: { to: string; step: number; byPointer: boolean } | undefined;

export interface MessageBranchesProps extends PartProps<'div'> {
  /** The ids of this message's versions, its own among them. Under a provider they are the chat's. */
  branches?: readonly string[];
  /** Called with the id of the version to show, in place of changing the provider's chat. */
  onSwitchBranch?: (id: string) => void;
}

/** Moves between a message's versions: a `div` with two arrows and a count. With one version it draws nothing. */
export const MessageBranches = forwardRef<HTMLDivElement, MessageBranchesProps>(function MessageBranches(
  { branches, onSwitchBranch, ...props },
  forwardedRef,
) {
  const { id = '', status } = useMessageRoot('<MessageBranches>').message;
  const t = useLabels();
  const chat = useOptionalChat();
  // As text, so that a token elsewhere in the thread changes nothing here.
  const provided = useOptionalChatSelector(({ getState }) =>
    JSON.stringify(getState().alternatives.length ? branchesOf(getState(), id).map((each) => each.id) : []),
  );
  const box = useRef<HTMLDivElement>(null);
  const ref = useMergedRef(box, forwardedRef);
  const ids = branches ?? (JSON.parse(provided ?? '[]') as string[]);
  const index = ids.indexOf(id);
  const position = { number: index + 1, count: ids.length };

  useEffect(() => {
    if (handOver?.to !== id) return;
    const arrows = box.current?.querySelectorAll('button');
    arrows?.[handOver.step < 0 ? 0 : 1]?.focus({ preventScroll: handOver.byPointer });
    handOver = undefined;
  }, [id]);

  function arrow(step: number) {
    const to = ids[index + step];
    const go = ({ detail }: { detail: number }) => {
      if (!to) return;
      handOver = { to, step, byPointer: detail > 0 };
      if (onSwitchBranch) onSwitchBranch(to);
      else if (chat) switchBranch(chat, to);
    };
    return (
      <ActionButton
        label={t(step < 0 ? 'branchPrevious' : 'branchNext')}
        Icon={step < 0 ? ChevronLeftIcon : ChevronRightIcon}
        iconClass={`cf:rtl:rotate-180 ${to ? '' : 'cf:opacity-40'}`}
        aria-disabled={!to || undefined}
        onPress={go}
      />
    );
  }

  if (ids.length < 2 || status === 'streaming') return null;
  return (
    <PartElement
      ref={ref}
      as="div"
      slotName="branchPicker"
      look="cf:flex cf:items-center"
      role="group"
      aria-label={t('branches', position)}
      data-standing=""
      {...props}
    >
      {withDefaultContent(
        props,
        <>
          {arrow(-1)}
          <span aria-hidden {...part('cf:tabular-nums')}>
            {t('branchPosition', position)}
          </span>
          {arrow(1)}
        </>,
      )}
    </PartElement>
  );
});

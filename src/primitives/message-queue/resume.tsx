'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useQueueRoot } from './context';

export type MessageQueueResumeProps = PartProps<'button'>;

/** The button that lets the queue go on. It is drawn only while the queue is on hold. */
export const MessageQueueResume = forwardRef<HTMLButtonElement, MessageQueueResumeProps>(
  function MessageQueueResume(props, ref) {
    const { hold, resume } = useQueueRoot('<MessageQueueResume>');
    const t = useLabels();
    if (!hold || !resume) return null;
    return (
      <PressButton
        ref={ref}
        slotName="queueResumeButton"
        look={`${buttonStyles({ tone: 'link', size: 'sm' })} cf:me-1`}
        // A title names a child that is only an icon, and never hides a child's words.
        title={typeof props.children === 'object' ? t('queueResume') : undefined}
        onPress={() => resume()}
        {...props}
      >
        {withDefaultContent(props, t('queueResume'))}
      </PressButton>
    );
  },
);

'use client';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { MessageInput } from '../../core/message';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';
import { useMessageRoot, type Feedback } from '../message/context';
import { MessageBranches } from './message-branches';
import { MessageEdit } from './message-edit';
import { MessageFeedback } from './message-feedback';
import { MessageRegenerate } from './message-regenerate';

export interface MessageActionsOptions {
  /** Lets the user edit and resend their messages. Default true. */
  edit?: boolean;
  /** Lets the user ask for a reply again. Default true. */
  regenerate?: boolean;
  /** Adds thumbs to replies. `null` means that the user has taken theirs back. */
  onFeedback?: (feedback: Feedback | null, message: MessageInput) => void;
}

export interface MessageActionsProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, MessageActionsOptions, SlotProps {
  /** The ids of this message's versions, its own among them. Under a provider they are the chat's. */
  branches?: readonly string[];
  /** Called with a message's edited text, in place of sending it through the provider's chat. */
  onEdit?: (text: string, message: MessageInput) => void;
  /** Called for a new version of a reply, in place of asking the provider's chat. */
  onRegenerate?: (message: MessageInput) => void;
  /** Called with the id of the version to show, in place of switching the provider's chat. */
  onSwitchBranch?: (id: string) => void;
}

/** Edit, regenerate, thumbs, and moving between versions. It goes in a `Bubble`'s `actions`, or in a `MessageFooter`. */
export const MessageActions = forwardRef<HTMLDivElement, MessageActionsProps>(function MessageActions(
  {
    edit = true,
    regenerate = true,
    onFeedback,
    branches,
    onEdit,
    onRegenerate,
    onSwitchBranch,
    classNames,
    ...props
  },
  ref,
) {
  // Called for its error, which should name this component and not one inside it.
  useMessageRoot('<MessageActions>');
  const { root } = useSlots(classNames);
  return (
    <div ref={ref} {...root('messageActions', 'cf:flex cf:items-center cf:gap-0.5', props)}>
      <AppliedSettings classNames={classNames}>
        <MessageBranches {...{ branches, onSwitchBranch }} />
        {edit && <MessageEdit onEdit={onEdit} />}
        {regenerate && <MessageRegenerate onRegenerate={onRegenerate} />}
        {onFeedback && <MessageFeedback value="up" onFeedback={onFeedback} />}
        {onFeedback && <MessageFeedback value="down" onFeedback={onFeedback} />}
      </AppliedSettings>
    </div>
  );
});

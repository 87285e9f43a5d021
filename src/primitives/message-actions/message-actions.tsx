'use client';
import { forwardRef, useContext, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { flushSync } from 'react-dom';
import type { ChatHandle } from '../../core/chat/types';
import { guard } from '../../core/dev';
import type { Message, MessageInput } from '../../core/message';
import { partsOf, textOf } from '../../core/to-message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useFocusHandoff } from '../../internal/focus/focus';
import { BubbleContext } from '../../internal/elements/bubble-context';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';
import { branchesOf, editMessage, regenerate, switchBranch } from '../../threads/branches';
import { ActionButton } from './action-button';
import { BranchPicker } from './branch-picker';
import { Editor } from './editor';
import { EditIcon, RegenerateIcon, ThumbDownIcon, ThumbUpIcon } from '../../internal/elements/icons';

type Feedback = NonNullable<Message['feedback']>;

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
  /** Each of these three is called in place of changing the provider's chat. */
  onEdit?: (text: string, message: MessageInput) => void;
  /** Called for a new version of a reply. */
  onRegenerate?: (message: MessageInput) => void;
  /** Called with the id of the version to show. */
  onSwitchBranch?: (id: string) => void;
}

/** The role of the message before, not counting notices. Nothing if the chat does not show this one. */
function roleBefore({ getState }: ChatHandle, id: string | undefined) {
  const { messages } = getState();
  let index = messages.findLastIndex((message) => message.id === id);
  if (index < 0) return undefined;
  while (messages[--index]?.role === 'system');
  return messages[index]?.role ?? 'none';
}

/** Give it to a `Bubble` as `actions`: edit, regenerate, thumbs, and moving between versions. */
export const MessageActions = forwardRef<HTMLDivElement, MessageActionsProps>(function MessageActions(
  {
    edit = true,
    regenerate: mayRegenerate = true,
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
  const bubble = useContext(BubbleContext);
  if (!bubble) throw new Error('<MessageActions> must be the `actions` of a <Bubble> or a <ChatMessage>.');
  const { message, setEditor } = bubble;
  const { id = '', role } = message;
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const before = useOptionalChatSelector((chat) => roleBefore(chat, message.id));
  // As text, so that a token elsewhere in the thread changes nothing here.
  const providedBranches = useOptionalChatSelector(({ getState }) =>
    JSON.stringify(getState().alternatives.length ? branchesOf(getState(), id).map((each) => each.id) : []),
  );
  const [ownFeedback, setOwnFeedback] = useState<Feedback | null>();
  const editButton = useRef<HTMLButtonElement>(null);
  const regenerateRef = useFocusHandoff<HTMLButtonElement>();
  const ids = branches ?? (JSON.parse(providedBranches ?? '[]') as string[]);
  const feedback = ownFeedback === undefined ? message.feedback : ownFeedback;

  function startEditing() {
    const parts = partsOf(message);
    const cancel = () => {
      flushSync(() => setEditor(undefined));
      editButton.current?.focus();
    };
    const save = (text: string) => {
      setEditor(undefined);
      if (onEdit) onEdit(text, message);
      else if (chat) void editMessage(chat, id, text);
    };
    setEditor(
      <Editor
        initial={message.label ?? textOf(parts)}
        mayBeEmpty={parts.some(({ type }) => type === 'file')}
        onSave={save}
        onCancel={cancel}
      />,
    );
  }

  function rate(pressed: Feedback) {
    const next = feedback === pressed ? undefined : pressed;
    if (chat && before)
      chat.internals.thread.show({
        messages: chat.internals.thread
          .getState()
          .messages.map((each) => (each.id === id ? { ...each, feedback: next } : each)),
      });
    else setOwnFeedback(next ?? null);
    guard('onFeedback', () => onFeedback?.(next ?? null, message));
  }

  const thumb = (kind: Feedback) => (
    <ActionButton
      label={t(kind === 'up' ? 'feedbackUp' : 'feedbackDown')}
      Icon={kind === 'up' ? ThumbUpIcon : ThumbDownIcon}
      iconClass={feedback === kind ? 'cf:fill-current/40 cf:text-primary-text' : ''}
      aria-pressed={feedback === kind}
      data-standing={feedback === kind ? '' : undefined}
      onClick={() => rate(kind)}
      {...slot('feedbackButton', iconButtonStyles({ size: 'sm' }))}
    />
  );

  const isReply = role === 'assistant' && message.status !== 'paused';
  return (
    <div ref={ref} {...root('messageActions', 'cf:flex cf:items-center cf:gap-0.5', props)}>
      {ids.length > 1 && (
        <BranchPicker
          ids={ids}
          currentId={id}
          onSwitch={(to) => (onSwitchBranch ? onSwitchBranch(to) : chat && switchBranch(chat, to))}
        />
      )}
      {edit && role === 'user' && (onEdit || before) && (
        <ActionButton
          ref={editButton}
          label={t('edit')}
          Icon={EditIcon}
          onClick={startEditing}
          {...slot('editButton', iconButtonStyles({ size: 'sm' }))}
        />
      )}
      {mayRegenerate && isReply && (onRegenerate || before === 'user') && (
        <ActionButton
          ref={regenerateRef}
          label={t('regenerate')}
          Icon={RegenerateIcon}
          onClick={() => (onRegenerate ? onRegenerate(message) : chat && void regenerate(chat, id))}
          {...slot('regenerateButton', iconButtonStyles({ size: 'sm' }))}
        />
      )}
      {onFeedback && isReply && thumb('up')}
      {onFeedback && isReply && thumb('down')}
    </div>
  );
});

'use client';
import { forwardRef, useContext, useState, type ReactNode } from 'react';
import { awaitsUser } from '../../core/history';
import type { ToolPart } from '../../core/message';
import type { Tool } from '../../core/tools/types';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PartElement, type PartOptions } from '../../internal/elements/part-element';
import { StepRowContext } from '../../internal/elements/step-row';
import { useValidated } from '../../internal/hooks/use-validated';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { MessageContext } from '../../react/provider/message-context';
import { ToolCardContext, type ToolCallState } from './context';
import type { ToolCardProps } from './props';
import { humanize, STATES } from './states';

const CARD =
  'cf:overflow-hidden cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:shadow-control';

function summarize(tool: Tool | undefined, input: unknown): string | undefined {
  try {
    return tool?.summary?.(input);
  } catch (error) {
    console.error('[confab] summary threw:', error);
    return undefined;
  }
}

export interface ToolCardRootProps extends ToolCardProps, PartOptions {
  /** The card's parts. */
  children?: ReactNode;
}

/** The box of one tool call. It gives the call to the parts inside it, and to `useToolCall()`. */
export const ToolCardRoot = forwardRef<HTMLDivElement, ToolCardRootProps>(function ToolCardRoot(
  {
    call: given,
    tool: ownTool,
    onApprove,
    onDecline,
    onSubmit,
    open: controlled,
    defaultOpen = false,
    onOpenChange,
    children,
    ...props
  },
  ref,
) {
  const call: ToolPart = { type: 'tool', ...given };
  const t = useLabels();
  const chat = useOptionalChat();
  const providedTool = useOptionalChatSelector(({ getOptions }) =>
    getOptions().tools?.find(({ name }) => name === call.name),
  );
  const tool = ownTool ?? providedTool;
  const [ownOpen, setOwnOpen] = useState(defaultOpen);
  const [detailsId, reportDetailsId] = useState<string>();
  const isWaiting = awaitsUser(call);
  const { validation, validator } = useValidated(isWaiting ? tool : undefined, call.input);
  const valid = validation && 'value' in validation ? validation : undefined;
  const isRow = useContext(StepRowContext);
  const isReplyPaused = useContext(MessageContext)?.message.status === 'paused';
  const isOnServer = call.remote ?? call.approval;
  const shownState = isReplyPaused && isOnServer && call.state === 'running' ? 'paused' : call.state;

  const state: ToolCallState = {
    call,
    title: tool?.title ?? humanize(call.name),
    status: t(STATES[shownState].label),
    progress: call.state === 'running' && typeof call.output === 'string' ? call.output : undefined,
    summary: isWaiting ? (call.approval?.message ?? (valid && summarize(tool, valid.value))) : undefined,
    isWaiting,
    open: controlled ?? ownOpen,
    setOpen(open) {
      setOwnOpen(open);
      onOpenChange?.(open);
    },
    approve: () => (onApprove ?? chat?.approveTool)?.(call.id),
    decline: () => (onDecline ?? chat?.declineTool)?.(call.id),
    submit: (output) => (onSubmit ?? chat?.submitTool)?.(call.id, output),
  };
  const renderForm =
    valid &&
    tool?.render &&
    (() => tool.render?.({ input: valid.value, submit: state.submit, cancel: state.decline }));

  return (
    <ToolCardContext.Provider
      value={{ state, shownState, renderForm, validator, detailsId, reportDetailsId }}
    >
      <PartElement
        as="div"
        ref={ref}
        slotName="toolCard"
        role="group"
        aria-label={state.title}
        data-state={call.state}
        data-name={call.name}
        look={`cf:block cf:w-full cf:max-w-120 cf:text-sm cf:text-text ${isRow ? '' : CARD}`}
        {...props}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
        ))}
      </PartElement>
    </ToolCardContext.Provider>
  );
});

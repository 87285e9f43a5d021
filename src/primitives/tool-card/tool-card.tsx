'use client';
import { forwardRef, useId, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { awaitsUser } from '../../core/history';
import type { ToolPart } from '../../core/message';
import type { Tool } from '../../core/tools/types';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { Details } from './details';
import { Request } from './request';
import { humanize, STATES } from './states';
import { ChevronDownIcon } from '../../internal/elements/icons';

export interface ToolCardProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'onSubmit'>, SlotProps {
  /** A message's tool part. */
  call: Omit<ToolPart, 'type'>;
  /** Gives the card its title, summary and form. Under a provider it is found by name. */
  tool?: Tool;
  /** Each of these three is called in place of answering through the provider. */
  onApprove?: (callId: string) => void;
  /** Called when the user declines. */
  onDecline?: (callId: string) => void;
  /** Called with the answer to the tool's form. */
  onSubmit?: (callId: string, output: unknown) => void;
  /** Whether the input and output are unfolded. Give it to control that. */
  open?: boolean;
  /** Starts with them unfolded, when nothing controls it. */
  defaultOpen?: boolean;
  /** Called when it asks to open or close. */
  onOpenChange?: (open: boolean) => void;
}

/** One tool call: what it is, how it stands, and what it needs from the user. */
export const ToolCard = forwardRef<HTMLDivElement, ToolCardProps>(function ToolCard(
  {
    call: given,
    tool: ownTool,
    onApprove,
    onDecline,
    onSubmit,
    open: controlled,
    defaultOpen = false,
    onOpenChange,
    classNames,
    ...props
  },
  ref,
) {
  const call: ToolPart = { type: 'tool', ...given };
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const providedTool = useOptionalChatSelector(({ getOptions }) =>
    getOptions().tools?.find(({ name }) => name === call.name),
  );
  const tool = ownTool ?? providedTool;
  const [own, setOwn] = useState(defaultOpen);
  const open = controlled ?? own;
  const detailsId = useId();

  const wasClicked = useRef(false);

  function toggle({ detail }: { detail: number }) {
    // The card shrinks when it is answered, so a double click on Confirm can end up here.
    wasClicked.current ||= detail < 2;
    if (!wasClicked.current) return;
    setOwn(!open);
    onOpenChange?.(!open);
  }

  const title = tool?.title ?? humanize(call.name);
  const { label, Icon, iconClass } = STATES[call.state];
  const progress = call.state === 'running' && typeof call.output === 'string' ? call.output : undefined;

  return (
    <div
      ref={ref}
      role="group"
      aria-label={title}
      data-state={call.state}
      data-name={call.name}
      {...root(
        'toolCard',
        'cf:block cf:w-full cf:max-w-120 cf:overflow-hidden cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:text-sm cf:text-text cf:shadow-control',
        props,
      )}
    >
      <AppliedSettings classNames={classNames}>
        <button
          type="button"
          aria-expanded={open}
          aria-controls={open ? detailsId : undefined}
          onClick={toggle}
          {...slot(
            'toolHeader',
            'cf:flex cf:min-h-10 cf:w-full cf:items-center cf:gap-2 cf:px-3 cf:py-1.5 cf:text-start cf:-outline-offset-2 cf:transition-colors cf:hover:bg-surface-muted cf:focus-visible:rounded-card',
          )}
        >
          <Icon aria-hidden {...part(`cf:size-4 ${iconClass}`)} />
          <span {...part('cf:min-w-0 cf:flex-1 cf:font-medium cf:wrap-anywhere')}>{title}</span>
          <span {...part('cf:shrink-0 cf:text-xs cf:text-text-muted')}>{t(label)}</span>
          <ChevronDownIcon
            aria-hidden
            {...part(`cf:size-3.5 cf:text-text-muted cf:transition-transform ${open ? 'cf:rotate-180' : ''}`)}
          />
        </button>
        {progress && (
          <div {...part('cf:-mt-1 cf:ps-9 cf:pe-3 cf:pb-2.5')}>
            <p
              dir="auto"
              {...part(`cf:w-fit cf:wrap-anywhere ${open ? '' : 'cf:line-clamp-3'} cf:text-text-muted`)}
            >
              {progress}
            </p>
          </div>
        )}
        {open && <Details id={detailsId} call={call} />}
        {awaitsUser(call) && (
          <Request
            call={call}
            tool={tool}
            approve={() => (onApprove ?? chat?.approveTool)?.(call.id)}
            decline={() => (onDecline ?? chat?.declineTool)?.(call.id)}
            submit={(output) => (onSubmit ?? chat?.submitTool)?.(call.id, output)}
          />
        )}
      </AppliedSettings>
    </div>
  );
});

'use client';
import { forwardRef, useContext, useState, type ComponentPropsWithoutRef } from 'react';
import { needsUser } from '../../core/history';
import type { MessageInput, Part } from '../../core/message';
import { partsOf } from '../../core/to-message';
import { PartElement, type PartOptions } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { MessageContext } from '../../react/provider/message-context';
import { isBlank } from '../message/blank';
import type { PartViewOptions } from '../message/default-part';
import { humanize } from '../tool-card/states';
import { StepsContext, type StepsState } from './context';
import { currentCalls, describeDuration, durationOf, isUnderWay } from './describe';
import { isStep, useFolding } from '../message/folding';

export interface StepsRootProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'onSubmit'>, PartViewOptions, PartOptions {
  /** The steps. In a message, the default is all of its reasoning and tool calls. */
  parts?: readonly Part[];
  /** More steps may follow. The default is true while the message streams and ends in one of these steps. */
  streaming?: boolean;
  /** The parts are a sub-agent's, so they are indented, and its text and components fold too. */
  nested?: boolean;
  /** Controls whether the steps are unfolded. */
  open?: boolean;
  /** Starts with the steps unfolded, unless `open` is given. */
  defaultOpen?: boolean;
  /** Called when the steps ask to fold or unfold. */
  onOpenChange?: (open: boolean) => void;
}

function isStreamingInto(parts: readonly Part[], message: MessageInput | undefined, hidesReasoning: boolean) {
  if (message?.status !== 'streaming') return false;
  const last = partsOf(message).findLast((part) => part.type !== 'source' && !isBlank(part, hidesReasoning));
  return parts.some((part) => part === last);
}

/** Holds a run of steps. It gives them to the parts inside it, and to `useSteps()`. With no steps it draws nothing. */
export const StepsRoot = forwardRef<HTMLDivElement, StepsRootProps>(function StepsRoot(allProps, ref) {
  const { reasoning, tools, components, onApprove, onDecline, onSubmit, ...rest } = allProps;
  const { parts: given, streaming: isGivenStreaming, nested = false, children, ...others } = rest;
  const { open: controlled, defaultOpen = false, onOpenChange, ...props } = others;
  const t = useLabels();
  const message = useContext(MessageContext)?.message;
  const { toolOf, isForUser, staysInView } = useFolding(tools);
  const [ownOpen, setOwnOpen] = useState(defaultOpen);
  const [listId, reportListId] = useState<string>();

  const hidesReasoning = reasoning === 'hidden';
  const parts = (given ?? message?.parts?.filter(isStep) ?? []).filter(
    (part) => !isBlank(part, hidesReasoning),
  );
  if (!parts.length) return null;

  const streaming = isGivenStreaming ?? isStreamingInto(parts, message, hidesReasoning);
  const isRunning = streaming || (message?.status !== 'paused' && parts.some(isUnderWay));
  const status = needsUser(parts) ? 'waiting' : isRunning ? 'running' : 'done';
  const open = controlled ?? ownOpen;
  const duration = durationOf(parts);
  const folds = (part: Part) => (nested || isStep(part)) && !staysInView(part);

  function describe() {
    // A sub-agent's line does not repeat what the call above it, or its own list, already says.
    if (status === 'waiting' && !nested) return t('stepsWaiting');
    if (status !== 'running' || (nested && open)) {
      const count = parts.filter((part) => isStep(part) || part.type === 'text').length;
      return duration === undefined
        ? t('stepsCount', { count: count || parts.length })
        : describeDuration(duration, t);
    }
    if (streaming && parts.at(-1)?.type === 'reasoning') return t('reasoningActive');
    const titles = currentCalls(parts).map((call) => toolOf(call)?.title ?? humanize(call.name));
    return titles.join(' · ') || t('stepsActive');
  }

  const state: StepsState = {
    parts,
    status,
    label: describe(),
    duration,
    canFold: parts.some(folds),
    open,
    setOpen(next) {
      setOwnOpen(next);
      onOpenChange?.(next);
    },
  };
  const options = { reasoning, tools, components, onApprove, onDecline, onSubmit };
  return (
    <StepsContext.Provider
      value={{ state, options, streaming, nested, folds, isForUser, listId, reportListId }}
    >
      <PartElement
        as="div"
        ref={ref}
        slotName="steps"
        data-state={state.open ? 'open' : 'closed'}
        data-status={status}
        look={`cf:flex cf:w-full cf:min-w-0 cf:flex-col cf:items-start cf:text-sm ${nested ? 'cf:ps-6' : ''}`}
        {...props}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
        ))}
      </PartElement>
    </StepsContext.Provider>
  );
});

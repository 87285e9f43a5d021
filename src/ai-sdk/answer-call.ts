import type { UIMessage } from 'ai';
import { resultOf } from '../backends/shared/history';
import type { ToolPart } from '../core/message';
import type { ToolAnswer } from '../core/tools/tool-calls';
import { withError } from './close-reply';
import { isUiTool, type UiPart, type UiToolPart } from './read-tool-part';

const isOpen = (part: UiPart) =>
  isUiTool(part) &&
  (part.state === 'approval-requested' || (part.state === 'input-available' && !part.providerExecuted));

function answered(part: UiToolPart, call: ToolPart, answer: ToolAnswer): UiToolPart | undefined {
  if (part.approval) {
    const approval = { ...part.approval, approved: answer.type !== 'decline' };
    return { ...part, state: 'approval-responded', approval } as UiToolPart;
  }
  if (answer.type === 'decline') return withError(part, resultOf({ ...call, state: 'declined' }));
  // A route drops an output that is undefined, and then refuses the call.
  if (answer.type === 'submit')
    return { ...part, state: 'output-available', output: answer.output ?? null } as UiToolPart;
  return undefined;
}

/** The reply with `call` answered. Nothing if that call does not wait for such an answer. */
export function answerCall(reply: UIMessage, call: ToolPart, answer: ToolAnswer): UIMessage | undefined {
  const part = reply.parts
    .filter(isUiTool)
    .findLast((each) => each.toolCallId === call.id && each.approval?.id === call.approval?.id);
  const next = part && isOpen(part) && answered(part, call, answer);
  return next ? { ...reply, parts: reply.parts.map((each) => (each === part ? next : each)) } : undefined;
}

export const hasOpenCall = ({ parts }: UIMessage) => parts.some(isOpen);

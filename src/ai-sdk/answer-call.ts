import type { UIMessage } from 'ai';
import { resultOf } from '../backends/shared/history';
import type { ToolPart } from '../core/message';
import type { ToolAnswer } from '../core/tools/tool-calls';
import { withError } from './close-reply';
import { isUiTool, type UiPart, type UiToolPart } from './read-tool-part';

const isOpen = (part: UiPart) =>
  isUiTool(part) &&
  (part.state === 'approval-requested' || (part.state === 'input-available' && !part.providerExecuted));

function answered(part: UiToolPart, answer: ToolAnswer): UiToolPart | undefined {
  if (part.approval) {
    const approval = { ...part.approval, approved: answer.type !== 'decline' };
    return { ...part, state: 'approval-responded', approval } as UiToolPart;
  }
  if (answer.type === 'decline') return withError(part, resultOf({ state: 'declined' }));
  // A route drops an output that is undefined, and then refuses the call.
  if (answer.type === 'submit')
    return { ...part, state: 'output-available', output: answer.output ?? null } as UiToolPart;
  return undefined;
}

export interface CallAnswer {
  call: ToolPart;
  answer: ToolAnswer;
}

function answerCall(reply: UIMessage, { call, answer }: CallAnswer): UIMessage {
  const part = reply.parts
    .filter(isUiTool)
    .findLast((each) => each.toolCallId === call.id && each.approval?.id === call.approval?.id);
  const next = part && isOpen(part) && answered(part, answer);
  return next ? { ...reply, parts: reply.parts.map((each) => (each === part ? next : each)) } : reply;
}

/** The reply with its calls answered. An answer that no call waits for changes nothing. */
export const withAnswers = (reply: UIMessage, answers: readonly CallAnswer[]) =>
  answers.reduce(answerCall, reply);

export const hasOpenCall = ({ parts }: UIMessage) => parts.some(isOpen);

import type { UIMessage } from 'ai';
import { resultOf } from '../backends/shared/history';
import { isUiTool, readToolPart, type UiPart, type UiToolPart } from './read-tool-part';
import { isStillStreaming } from './read-ui-message';

export function withError(part: UiToolPart, errorText: string): UiToolPart {
  const { output, preliminary, ...call } = part as UiToolPart & { preliminary?: boolean };
  return { ...call, state: 'output-error', errorText } as UiToolPart;
}

function closeCall(part: UiToolPart): UiPart[] {
  if (part.state === 'input-streaming') return [];
  if (part.approval && !part.approval.approved)
    return [
      { ...part, state: 'output-denied', approval: { ...part.approval, approved: false } } as UiToolPart,
    ];
  const call = readToolPart(part);
  return [call.state === 'running' ? withError(part, resultOf(call)) : part];
}

/**
 * Makes a reply fit to be followed by another turn. A route refuses a call that has no result, and a provider
 * refuses empty text, and the id or signature of a block that it never finished. Every later turn would fail.
 */
export function closeReply(message: UIMessage): UIMessage[] {
  if (message.role !== 'assistant') return [message];
  const stepStart = message.parts.findLastIndex(({ type }) => type === 'step-start');
  const lastStep = message.parts.slice(stepStart + 1);
  const hasWholeCall = lastStep.some((part) => isUiTool(part) && !isStillStreaming(part));
  const wasCut = !hasWholeCall && (lastStep.some(isStillStreaming) || lastStep.at(-1)?.type === 'reasoning');

  const parts = message.parts.flatMap((part, index): UiPart[] => {
    if (isUiTool(part)) return part.state === 'output-denied' ? [part] : closeCall(part);
    if (!wasCut || index < stepStart || (part.type !== 'text' && part.type !== 'reasoning')) return [part];
    if (!part.text) return [];
    return [part.providerMetadata ? { ...part, providerMetadata: undefined } : part];
  });
  if (!parts.length) return [];
  const isSame =
    parts.length === message.parts.length && parts.every((part, at) => part === message.parts[at]);
  return [isSame ? message : { ...message, parts }];
}

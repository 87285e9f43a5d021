import type { DynamicToolUIPart, ToolUIPart, UIMessage } from 'ai';
import { appIn } from '../backends/adapters/ai-sdk/tool-app';
import { resultOf } from '../backends/shared/history';
import type { ToolPart, ToolState } from '../core/message';
import { withoutUndefined } from '../core/without-undefined';

export type UiPart = UIMessage['parts'][number];
export type UiToolPart = ToolUIPart | DynamicToolUIPart;

export const isUiTool = (part: UiPart): part is UiToolPart =>
  part.type === 'dynamic-tool' || part.type.startsWith('tool-');

/** Fields that version 7 of the SDK adds. */
type Version7Approval = { id?: string; requestReason?: string; isAutomatic?: boolean };

/** The SDK has no state for these, so such a call is an error with Confab's sentence. */
const CLOSED_STATES = ['interrupted', 'declined'] as const;

function stateOf(part: UiToolPart): ToolState {
  switch (part.state) {
    case 'input-streaming':
      return 'streaming-input';
    case 'input-available':
      return 'running';
    case 'approval-requested':
      return (part.approval as Version7Approval).isAutomatic ? 'running' : 'awaiting-approval';
    case 'approval-responded':
      return part.approval.approved ? 'running' : 'declined';
    case 'output-available':
      return part.preliminary ? 'running' : 'done';
    case 'output-error':
      return CLOSED_STATES.find((state) => resultOf({ state }) === part.errorText) ?? 'failed';
    case 'output-denied':
      return 'declined';
    default:
      throw new TypeError(
        `The part "${(part as UiPart).type}" has no state that AI SDK 5 or later gives a tool. Migrate the stored messages first.`,
      );
  }
}

/** The call, with all that the `aiSdk` backend needs to send it back. */
export function readToolPart(part: UiToolPart): ToolPart {
  const { providerExecuted, toolMetadata, callProviderMetadata } = part;
  const state = stateOf(part);
  const isDynamic = part.type === 'dynamic-tool';
  const { id, approved, ...signed } = part.approval ?? {};
  const message = (part.approval as Version7Approval | undefined)?.requestReason;
  const aiSdk = withoutUndefined({
    dynamic: isDynamic || undefined,
    providerExecuted,
    toolMetadata,
    callProviderMetadata,
    resultProviderMetadata: 'resultProviderMetadata' in part ? part.resultProviderMetadata : undefined,
    approval: part.approval && signed,
  });
  return {
    type: 'tool',
    id: part.toolCallId,
    name: isDynamic ? part.toolName : part.type.slice('tool-'.length),
    state,
    ...withoutUndefined({
      input: part.input ?? ('rawInput' in part ? part.rawInput : undefined),
      inputText: part.state === 'input-streaming' ? (part.rawInput ?? '') : undefined,
      output: part.output,
      error: state === 'failed' ? part.errorText : undefined,
      remote: providerExecuted || undefined,
      app: appIn(toolMetadata),
      approval: id === undefined ? undefined : { id, ...withoutUndefined({ approved, message }) },
    }),
    providerData: { aiSdk },
  };
}

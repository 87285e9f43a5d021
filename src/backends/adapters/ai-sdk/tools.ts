import type { Chunk } from '../../../core/chunk';
import { isTool } from '../../../core/history';
import type { Message } from '../../../core/message';
import { withoutUndefined } from '../../../core/without-undefined';
import { stored } from '../../shared/history';
import { appIn } from './tool-app';
import type { UiEvent } from './types';
import type { CallData } from './write';

/** Reads tool events. Some of them may be about calls that `reply` got from an earlier response. */
export function createToolReader(reply: Message | undefined) {
  const names = new Map<string, string>();
  const kept = new Map(reply?.parts.filter(isTool).map((call) => [call.id, stored<CallData>(call, 'aiSdk')]));

  function keep(id: string, fields: Partial<CallData>) {
    const aiSdk = { ...kept.get(id), ...withoutUndefined(fields) };
    kept.set(id, aiSdk);
    return Object.keys(aiSdk).length > 0 && { providerData: { aiSdk } };
  }

  return function* read(event: UiEvent): Generator<Chunk> {
    const { type, toolCallId: id = '', dynamic, providerExecuted, toolMetadata, providerMetadata } = event;
    const name = event.toolName ?? names.get(id) ?? '';
    // A new call may reuse the id of one in an earlier step.
    if (event.toolName && !names.has(id)) kept.delete(id);
    if (name) names.set(id, name);
    const field = type.startsWith('tool-output') ? 'resultProviderMetadata' : 'callProviderMetadata';
    const data = keep(id, { dynamic, providerExecuted, toolMetadata, [field]: providerMetadata });
    const remote = kept.get(id)?.providerExecuted && { remote: true };
    const app = appIn(kept.get(id)?.toolMetadata);

    if (type === 'tool-input-start' || type === 'tool-input-delta') {
      yield { type: 'tool-input', id, name, delta: event.inputTextDelta ?? '', ...remote };
    }
    if (type === 'tool-input-available' || type === 'tool-input-error') {
      yield { type: 'tool-call', id, name, input: event.input, ...remote, ...(app && { app }), ...data };
    }
    if (type === 'tool-input-error' || type === 'tool-output-error') {
      yield { type: 'tool-result', id, error: event.errorText ?? 'The call failed.', ...data };
    }
    if (type === 'tool-output-available') {
      const { output, preliminary } = event;
      yield { type: 'tool-result', id, output, preliminary, ...(app && { app }), ...data };
    }
    if (type === 'tool-output-denied') {
      yield { type: 'tool-result', id, declined: true };
    }
    if (type === 'tool-approval-request' && !event.isAutomatic) {
      const { approvalId, signature, inputSchemaInput, approvalDescriptor: descriptor, reason } = event;
      const signed = keep(id, { approval: { signature, inputSchemaInput, descriptor } });
      yield { type: 'tool-approval', id, approvalId, message: reason, ...signed };
    }
  };
}

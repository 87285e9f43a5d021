import type { Declaration } from '../../core/contract';
import type { Message, Part, ProviderData, ToolPart } from '../../core/message';
import { isObject, type JsonObject } from './json';

/** The reply that this call extends, if it extends one. */
export function continuedReply(messages: readonly Message[]): Message | undefined {
  const last = messages.findLast((message) => !message.hidden && message.role !== 'system');
  return last?.role === 'assistant' ? last : undefined;
}

/** A reply's parts, grouped by the model step that made them. */
export function stepsOf({ parts }: Message): Part[][] {
  const steps: Part[][] = [];
  parts.forEach((part, index) => {
    if (!index || (part.step ?? 0) !== (parts[index - 1]?.step ?? 0)) steps.push([]);
    steps.at(-1)?.push(part);
  });
  return steps;
}

/** What a backend stored under `key`. It may have been through a browser, so expect any field to be missing. */
export function stored<Data>(
  holder: { providerData?: ProviderData } | undefined,
  key: string,
): Partial<Data> {
  const data = holder?.providerData?.[key];
  return (isObject(data) ? data : {}) as Partial<Data>;
}

/** Servers refuse a history with arguments that are not an object, so broken ones go back empty. */
export const inputOf = ({ input }: ToolPart): JsonObject => (isObject(input) ? input : {});

/** How a call ended, for a model to read. Every state has an answer, since every call needs one. */
export function resultOf({ state, output, error }: Pick<ToolPart, 'state' | 'output' | 'error'>): string {
  if (state === 'failed') return `Error: ${error ?? 'the call failed.'}`;
  if (state === 'declined') return 'The user declined this call, so it did not run.';
  if (state !== 'done') return 'The call was interrupted and has no result. It may or may not have run.';
  return typeof output === 'string' && output.trim() ? output : (JSON.stringify(output) ?? 'Done.');
}

export const asNote = (text: string) => `[Note from the app, not typed by the user]\n${text}\n[End of note]`;

export function describeTool({ description, examples }: Declaration): string {
  if (!examples?.length) return description;
  return `${description}\nThe user might say: ${examples.map((text) => JSON.stringify(text)).join(', ')}`;
}

import type { UIMessage } from 'ai';
import { dataMetadata, dataNameOf, isDataType, type DataPart } from '../backends/adapters/ai-sdk/data-parts';
import { confabFieldsOf, readFile, readSource } from '../backends/adapters/ai-sdk/files-and-sources';
import { usageIn } from '../backends/adapters/ai-sdk/read';
import { blockData, continuesText, type TextBlock } from '../backends/adapters/ai-sdk/text-blocks';
import type { UiEvent } from '../backends/adapters/ai-sdk/types';
import type { Message, Part } from '../core/message';
import { isRecord } from '../core/message-fields';
import { toMessage } from '../core/to-message';
import { withoutUndefined } from '../core/without-undefined';
import { isUiTool, readToolPart, type UiPart } from './read-tool-part';

const isSource = (part?: UiPart) => Boolean(part?.type.startsWith('source-'));

export const isStillStreaming = (part: UiPart) =>
  'state' in part && (part.state === 'streaming' || part.state === 'input-streaming');

/** The parts of each model step that has any. */
function splitSteps(parts: readonly UiPart[]): UiPart[][] {
  const steps: UiPart[][] = [[]];
  for (const part of parts) {
    if (part.type === 'step-start') steps.push([]);
    else steps.at(-1)?.push(part);
  }
  return steps.filter((step) => step.length);
}

/** Nothing for a part that has no view, such as data with no component. */
function readPart(part: UiPart, components: readonly string[]): Part | undefined {
  const fields = part as UiEvent;
  if (isUiTool(part)) return readToolPart(part);
  if (isSource(part)) return readSource(fields);
  // An uploaded file with no address travels as a line of text.
  if (part.type === 'file' || confabFieldsOf(fields).id) return readFile(fields);
  if (part.type === 'text' || part.type === 'reasoning') {
    const { type, text, providerMetadata } = part;
    return { type, text, ...blockData([{ start: 0, providerMetadata }]) };
  }
  const name = dataNameOf(part.type);
  if (!isDataType(part.type) || !components.includes(name)) return undefined;
  return { type: 'component', name, props: fields.data, ...withoutUndefined({ id: fields.id }) };
}

/** One step's parts, with the blocks of a cited sentence joined. */
function readStep(step: readonly UiPart[], components: readonly string[]): Part[] {
  const parts: Part[] = [];
  let open: { index: number; text: string; blocks: TextBlock[] } | undefined;
  step.forEach((given, at) => {
    const part = readPart(given, components);
    if (part?.type !== 'text') {
      if (part?.type !== 'source') open = undefined;
      return part && parts.push(part);
    }
    // A block's sources come after it.
    const isCited = isSource(step[at - 1]) || isSource(step[at + 1]);
    if (!open?.text || !part.text || !continuesText(open.text, part.text, isCited))
      open = { index: parts.length, text: '', blocks: [] };
    open.blocks.push({ start: open.text.length, providerMetadata: (given as UiEvent).providerMetadata });
    open.text += part.text;
    parts[open.index] = { type: 'text', text: open.text, ...blockData(open.blocks) };
  });
  return parts;
}

/** The SDK keeps no time. By custom a route puts one in the metadata. */
function timeOf(createdAt: unknown): number | undefined {
  const time = createdAt == null ? NaN : new Date(createdAt as string).getTime();
  return Number.isNaN(time) ? undefined : time;
}

/** One message as it stands, with its open calls left open. `components` names the data parts that are drawn. */
export function readUiMessage(given: UIMessage, components: readonly string[], firstSeen: number): Message {
  if (!Array.isArray(given?.parts))
    throw new TypeError(
      'An AI SDK message needs `parts`, as in version 5 or later. Migrate the stored messages first.',
    );
  const { id, role } = given;
  const parts = splitSteps(given.parts)
    .map((step) => readStep(step, components))
    .filter((step) => step.length)
    .flatMap((step, index) => (index ? step.map((part) => ({ ...part, step: index })) : step));
  const data = given.parts.filter(({ type }) => isDataType(type) && !components.includes(dataNameOf(type)));
  const own = isRecord(given.metadata) ? given.metadata : undefined;
  const label = given.parts.map((part) => confabFieldsOf(part as UiEvent).label).find(Boolean);

  return toMessage({
    id,
    role,
    parts,
    status: given.parts.some(isStillStreaming) ? 'interrupted' : 'complete',
    createdAt: timeOf(own?.createdAt) ?? firstSeen,
    ...withoutUndefined({
      metadata: data.length ? { ...own, ...dataMetadata(data as DataPart[]) } : own,
      usage: own && usageIn(own),
      label: typeof label === 'string' ? label : undefined,
      // In the SDK a system message is a prompt, and not a notice for the user.
      hidden: role === 'system' || undefined,
      providerData: role === 'assistant' ? { aiSdk: { id } } : undefined,
    }),
  });
}

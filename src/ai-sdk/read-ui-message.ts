import type { UIMessage } from 'ai';
import { citationsIn, citesWholeBlock, takeUnlisted } from '../backends/adapters/ai-sdk/citations';
import { dataMetadata, dataNameOf, isDataType, type DataPart } from '../backends/adapters/ai-sdk/data-parts';
import { confabFieldsOf, readFile, readSource } from '../backends/adapters/ai-sdk/files-and-sources';
import { usageIn } from '../backends/adapters/ai-sdk/read';
import { blockData, continuesText, type TextBlock } from '../backends/adapters/ai-sdk/text-blocks';
import type { UiEvent } from '../backends/adapters/ai-sdk/types';
import type { Message, Part, SourcePart, TextCitation } from '../core/message';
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

/** A block's sources come after it. */
function sourcesAfter(step: readonly UiPart[], at: number) {
  let end = at + 1;
  while (isSource(step[end])) end++;
  return step.slice(at + 1, end) as UiEvent[];
}

/** One step's parts, with the blocks of a cited sentence joined. `known` is the sources of the whole message. */
function readStep(step: readonly UiPart[], components: readonly string[], known: SourcePart[]): Part[] {
  const parts: Part[] = [];
  let open: { index: number; text: string; blocks: TextBlock[]; citations: TextCitation[] } | undefined;
  step.forEach((given, at) => {
    const part = readPart(given, components);
    if (part?.type !== 'text') {
      if (part?.type !== 'source') open = undefined;
      return part && parts.push(part);
    }
    const { providerMetadata, citations } = given as UiEvent;
    const sources = sourcesAfter(step, at);
    const before = step[at - 1];
    const isCited =
      sources.length > 0 || isSource(before) || citesWholeBlock((before as UiEvent | undefined)?.citations);
    if (!open?.text || !part.text || !continuesText(open.text, part.text, isCited))
      open = { index: parts.length, text: '', blocks: [], citations: [] };
    open.blocks.push({ start: open.text.length, providerMetadata });
    if (!isStillStreaming(given))
      open.citations.push(
        ...citationsIn({ text: part.text, citations, providerMetadata, sources }, open.text.length),
      );
    open.text += part.text;
    parts[open.index] = {
      type: 'text',
      text: open.text,
      ...blockData(open.blocks),
      ...(open.citations.length > 0 && { citations: open.citations }),
    };
    parts.push(...takeUnlisted(citations, known));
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
  const known = (given.parts.filter(isSource) as UiEvent[]).map(readSource);
  const parts = splitSteps(given.parts)
    .map((step) => readStep(step, components, known))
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

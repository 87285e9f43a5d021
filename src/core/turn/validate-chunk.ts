import type { Chunk } from '../chunk';
import { warn } from '../dev';

type TypedChunk = Exclude<Chunk, string>;

/** The string fields of each chunk type. A `?` marks one that may be left out. */
const STRING_FIELDS: Record<TypedChunk['type'], string> = {
  text: 'text id?',
  reasoning: 'text id?',
  'tool-input': 'id name delta',
  'tool-call': 'id name',
  'tool-approval': 'id message?',
  'tool-result': 'id',
  component: 'name',
  source: 'url? title? excerpt?',
  citation: 'sourceId textId? excerpt?',
  file: 'url? name? mimeType?',
  replace: 'text?',
  choices: '',
  metadata: '',
  step: '',
  finish: '',
};

/** The fields that hold the app's own data, in which `null` is a value. */
const DATA_FIELDS = ['input', 'output', 'props'];

export const isChunkType = (type: unknown) => typeof type === 'string' && Object.hasOwn(STRING_FIELDS, type);

/** Many languages write `null` for a field that is absent. Left in, `error: null` would fail a call. */
export const withoutNulls = (chunk: TypedChunk) =>
  Object.fromEntries(
    Object.entries(chunk ?? {}).filter(([name, value]) => value !== null || DATA_FIELDS.includes(name)),
  ) as TypedChunk;

export function isChoice(option: unknown): boolean {
  const { label, value } = Object(option) as Record<string, unknown>;
  return typeof option === 'string' || (typeof label === 'string' && typeof value === 'string');
}

/** Whether a chunk can be applied. Chunks come off the wire, so their type is only a hope. */
export function isValidChunk(chunk: TypedChunk): boolean {
  if (!isChunkType(chunk?.type)) {
    warn(
      `Skipped a chunk: its type, ${JSON.stringify(chunk?.type)}, is unknown. Use one of: ${Object.keys(STRING_FIELDS).join(', ')}.`,
    );
    return false;
  }
  if (chunk.type === 'choices' && !(Array.isArray(chunk.options) && chunk.options.every(isChoice))) {
    warn('Skipped a choices chunk: `options` must be an array of strings or of { label, value } strings.');
    return false;
  }
  for (const [, name = '', optional] of STRING_FIELDS[chunk.type].matchAll(/(\w+)(\?)?/g)) {
    const value = (chunk as Record<string, unknown>)[name];
    if (typeof value !== 'string' && !(optional && value == null)) {
      warn(`Skipped a ${chunk.type} chunk: \`${name}\` must be a string.`);
      return false;
    }
  }
  return true;
}

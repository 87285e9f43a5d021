// Where a block of text cites its sources. Version 7 says so in `citations`. Before it, OpenAI's provider puts
// its annotations in the block's metadata, and Anthropic's sends each source inside the block that cites it.
import { findSource } from '../../../core/citations/references';
import type { SourcePart, TextCitation } from '../../../core/message';
import { withoutUndefined } from '../../../core/without-undefined';
import { followsNumber, isPlaced, offsetOf } from '../../shared/annotations';
import { isObject, type JsonObject } from '../../shared/json';
import type { UiEvent } from './types';

export interface CitedBlock {
  text: string;
  citations?: unknown;
  providerMetadata?: unknown;
  /** The sources that came while it was open. */
  sources: readonly UiEvent[];
}

const objectsIn = (list: unknown) => (Array.isArray(list) ? list.filter(isObject) : []);
const textIn = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** A field of a part's metadata, whichever provider it is under. */
const providerField = (metadata: unknown, name: string) =>
  objectsIn(isObject(metadata) && Object.values(metadata)).find((fields) => name in fields)?.[name];

/** A provider gives one source a new id each time that it cites it. */
const nameOf = ({ url, title, filename }: JsonObject) => textIn(url) ?? textIn(title) ?? textIn(filename);

const sourcesIn = (citations: unknown) =>
  objectsIn(citations).map(({ source }) => Object(source) as JsonObject);

/** Each citation as its source, its index if it has one, and its passage. */
function entriesOf({ citations, providerMetadata, sources }: CitedBlock): [JsonObject, unknown, unknown?][] {
  if (objectsIn(citations).length) {
    return objectsIn(citations).map(({ source, endIndex, citedText }) => {
      const fields = Object(source) as JsonObject;
      return [fields, endIndex ?? providerField(fields.providerMetadata, 'index'), citedText];
    });
  }
  const annotations = objectsIn(providerField(providerMetadata, 'annotations'));
  if (annotations.length) return annotations.map((each) => [each, each.end_index ?? each.index ?? 0]);
  return sources.flatMap((source) => {
    const passage = providerField(source.providerMetadata, 'citedText');
    return passage === undefined ? [] : [[source, undefined, passage]];
  });
}

/** A block's citations. `start` is where the block begins in its part's text. */
export function citationsIn(block: CitedBlock, start: number): TextCitation[] {
  const { text } = block;
  return entriesOf(block).flatMap(([source, index, passage]) => {
    const sourceId = nameOf(source);
    if (!text || !sourceId || (index !== undefined && !isPlaced(index))) return [];
    const offset = index ? Math.min(offsetOf(text, index, sourceId), text.length) : text.length;
    if (index && followsNumber(text, offset)) return [];
    return { sourceId, offset: start + offset, ...withoutUndefined({ excerpt: textIn(passage) }) };
  });
}

/** A provider that cites whole blocks ends one wherever a citation ends, even in mid-sentence. */
export const citesWholeBlock = (citations: unknown) =>
  objectsIn(citations).some(({ citedText, endIndex }) => citedText !== undefined && endIndex === undefined);

/** Whether a source was made from a citation. The route never sent it, so it does not go back. */
export const isFromCitation = ({ providerData }: SourcePart) => providerData?.aiSdkCitation === true;

/** The sources that `citations` carry and `known` lacks. They are added to `known`. */
export function takeUnlisted(citations: unknown, known: SourcePart[]): SourcePart[] {
  return sourcesIn(citations).flatMap((fields) => {
    const id = nameOf(fields);
    if (!id || findSource(known, [id]) >= 0) return [];
    const details = withoutUndefined({ url: textIn(fields.url), title: textIn(fields.title) });
    known.push({ type: 'source', id, ...details, providerData: { aiSdkCitation: true } });
    return known.slice(-1);
  });
}

// A provider splits a sentence into several text blocks where it cites a source. Confab shows each text
// part as a paragraph, so such blocks become one part, which is split again when it goes back.
import type { Chunk } from '../../../core/chunk';
import { createId } from '../../../core/id';
import type { ReasoningPart, TextPart } from '../../../core/message';
import { stored } from '../../shared/history';
import { citationsIn, citesWholeBlock } from './citations';
import type { UiEvent } from './types';

export interface TextBlock {
  /** Where it begins in the part's text. */
  start: number;
  providerMetadata?: unknown;
}

/** Whether the block `next` goes on from the one before it, and is not a new paragraph. */
export const continuesText = (before: string, next: string, isCited: boolean) =>
  isCited || /\s/.test(before.slice(-1)) || /^[\s.,;:!?)\]、。，\p{Ll}]/u.test(next);

/** What a part keeps of its blocks. Nothing, unless one has metadata. */
export function blockData(blocks: readonly TextBlock[]) {
  if (!blocks.some(({ providerMetadata }) => providerMetadata)) return undefined;
  const aiSdk = blocks.length > 1 ? { blocks } : { providerMetadata: blocks[0]?.providerMetadata };
  return { providerData: { aiSdk } };
}

/** A part as the blocks that it came in. */
export function splitBlocks(part: TextPart | ReasoningPart) {
  const { blocks, providerMetadata } = stored<{ blocks: TextBlock[]; providerMetadata: unknown }>(
    part,
    'aiSdk',
  );
  if (!Array.isArray(blocks)) return [{ text: part.text, providerMetadata }];
  return blocks
    .map(({ start, providerMetadata }, index) => ({
      text: part.text.slice(start, blocks[index + 1]?.start),
      providerMetadata,
    }))
    .filter(({ text }) => text);
}

interface JoinedPart {
  id: string;
  text: string;
  blocks: readonly TextBlock[];
}

interface OpenBlock {
  /** Chosen when the block's first text comes. */
  part?: JoinedPart;
  providerMetadata?: unknown;
  sourcesBefore: number;
  isCited?: boolean;
}

/** Reads the events of text and reasoning blocks. */
export function createBlockReader() {
  // Servers reuse a block's id once it has ended, so each part gets one of ours.
  const open = new Map<string, OpenBlock>();
  /** The text block that has just ended. */
  let ended: OpenBlock | undefined;
  const sources: UiEvent[] = [];

  function choosePart(delta: string, previous: OpenBlock | undefined): JoinedPart {
    const { part: before, sourcesBefore = sources.length } = previous ?? {};
    const isCited = previous?.isCited === true || sources.length > sourcesBefore;
    const joins = before?.text && delta && continuesText(before.text, delta, isCited);
    const { id, text, blocks } = joins ? before : { id: createId(), text: '', blocks: [] };
    return { id, text, blocks: [...blocks, { start: text.length }] };
  }

  function marksOf({ part, providerMetadata, sourcesBefore }: OpenBlock, { citations }: UiEvent): Chunk[] {
    const { id: textId, text, blocks } = part!;
    const { start } = blocks.at(-1)!;
    const block = {
      text: text.slice(start),
      citations,
      providerMetadata,
      sources: sources.slice(sourcesBefore),
    };
    return citationsIn(block, start).map((citation) => ({ type: 'citation', textId, ...citation }));
  }

  return {
    noteSource: (source: UiEvent) => void sources.push(source),
    /** Something else comes between the last block and the next. */
    separate: () => void (ended = undefined),

    *read(type: 'text' | 'reasoning', event: UiEvent): Generator<Chunk> {
      const { delta = '' } = event;
      const key = `${type} ${event.id}`;
      const isEnd = event.type.endsWith('-end');
      const block = open.get(key) ?? { sourcesBefore: sources.length };
      const providerMetadata = (block.providerMetadata = event.providerMetadata ?? block.providerMetadata);
      if (isEnd) open.delete(key);
      else open.set(key, block);

      const isFirst = !block.part;
      if (isFirst && !delta && !(providerMetadata && (isEnd || type === 'reasoning'))) return;
      const part = (block.part ??= choosePart(delta, type === 'text' ? ended : undefined));
      const hasNewData = isFirst || Boolean(event.providerMetadata);
      if (hasNewData)
        part.blocks = [...part.blocks.slice(0, -1), { ...part.blocks.at(-1), providerMetadata } as TextBlock];
      part.text += delta;
      ended = isEnd && type === 'text' ? block : undefined;
      const data = hasNewData && blockData(part.blocks);
      if (delta || data) yield { type, id: part.id, text: delta, ...data };
      block.isCited = citesWholeBlock(event.citations);
      if (ended) yield* marksOf(ended, event);
    },
  };
}

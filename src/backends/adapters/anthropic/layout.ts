// The API wants its blocks back as it sent them. A message joins a run of text blocks into one part, and
// keeps the result of a provider's call on that call's part, so what that loses is stored beside the parts.
import type { Chunk } from '../../../core/chunk';
import type { Part } from '../../../core/message';
import { stored } from '../../shared/history';
import { isObject } from '../../shared/json';

interface TextBlock {
  length: number;
  citations?: unknown[];
  /** The ids of the calls whose results came just before it. */
  after?: string[];
}

export function createLayoutRecorder() {
  const results: string[] = [];
  const texts: TextBlock[] = [];
  const takeResults = () => (results.length ? results.splice(0) : undefined);

  return {
    takeResults,
    add({
      text,
      citations,
      tool_use_id,
    }: {
      text?: string;
      citations?: unknown[] | null;
      tool_use_id?: string;
    }) {
      if (tool_use_id) results.push(tool_use_id);
      if (!text) return;
      texts.push({ length: text.length, after: takeResults(), ...(citations?.length && { citations }) });
    },
    /** Stores the layout on the text part, unless it is one plain block. */
    *endText(): Generator<Chunk> {
      const blocks = texts.splice(0);
      if (blocks.some(({ after, citations }, index) => index || after || citations))
        yield { type: 'text', text: '', providerData: { anthropic: { blocks } } };
    },
  };
}

export type LayoutRecorder = ReturnType<typeof createLayoutRecorder>;

const listOf = <Item>(value?: Item[]) => (Array.isArray(value) ? value : []);

/** A part's text blocks, and the results before each. Any other part has one entry, with no text. */
export function layoutOf(part: Part): { after: string[]; text?: string; citations?: unknown[] }[] {
  const { blocks, after } = stored<{ blocks: TextBlock[]; after: string[] }>(part, 'anthropic');
  if (part.type !== 'text') return [{ after: listOf(after) }];
  const text = part.text.trim() && part.text;
  let start = 0;
  const known = listOf(blocks)
    .filter((block) => isObject(block))
    .map(({ length, citations, after }) => ({
      after: listOf(after),
      text: text.slice(start, (start += length)),
      citations,
    }));
  return [...known, { after: [], text: text.slice(start) }];
}

// Only a parser can tell code, which must stay as it is, from the text around it. It is large, so this file loads late.
import type { Association, Definition, Nodes } from 'mdast';
import { fromMarkdown, type Options } from 'mdast-util-from-markdown';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmTable } from 'micromark-extension-gfm-table';
import { link, literal, toTarget } from './export-text';

export { citedBlocks } from './export-citations';

const GFM = {
  extensions: [gfmAutolinkLiteral(), gfmFootnote(), gfmTable()],
  mdastExtensions: [gfmFootnoteFromMarkdown(), gfmTableFromMarkdown()],
} satisfies Options;
const COMMONMARK: Options = {};
/** As the chat reads a reply: HTML is text, and Markdown inside it is still Markdown. */
const AS_SHOWN: Options = {
  ...GFM,
  extensions: [...GFM.extensions, { disable: { null: ['htmlFlow', 'htmlText'] } }],
};

const MAX_PASSES = 10;
const RASTER_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif);base64,[\w+/=]*$/i;
const UNSAFE_LINK = /^(?!(https?|mailto|tel):)[^/?#]*:/i;

const ESCAPES: Record<string, string> = { '<': '&lt;', '![': '!\\[' };

type Edit = [start: number, end: number, text: string];

const rangeOf = ({ position }: Nodes) => [position!.start.offset!, position!.end.offset!] as const;

/** CommonMark reads a one-word footnote as a link's definition. */
const isFootnote = ({ identifier }: Association) => /^\^\S+$/.test(identifier);

/** Every node, parents first. It needs no recursion, since a reply may be nested very deep. */
function nodesOf(text: string, syntax: Options): Nodes[] {
  const nodes: Nodes[] = [fromMarkdown(text, syntax)];
  for (const node of nodes) if ('children' in node) for (const child of node.children) nodes.push(child);
  return nodes;
}

/** An edit that overlaps an earlier one is left for the next pass. */
function applyEdits(text: string, edits: Edit[]): string {
  let [result, at] = ['', 0];
  for (const [start, end, replacement] of edits.sort(([one], [other]) => one - other)) {
    if (start < at) continue;
    result += text.slice(at, start) + replacement;
    at = end;
  }
  return result + text.slice(at);
}

const cite = (number: string, source?: Definition) =>
  `\\[${source ? `[${number}](${toTarget(source.url)})` : number}\\]`;

function editsFor(node: Nodes, text: string, definitions: Map<string, Definition>): Edit[] {
  const [start, end] = rangeOf(node);
  const replace = (replacement: string): Edit[] => [[start, end, replacement]];
  const source = () => text.slice(start, end);
  switch (node.type) {
    case 'text':
    case 'html':
      return replace(source().replace(/\\.|<(?=[a-z/!?])|!\[/gi, (found) => ESCAPES[found] ?? found));
    case 'image':
    case 'imageReference': {
      const { url } = node.type === 'image' ? node : definitions.get(node.identifier)!;
      if (!RASTER_IMAGE.test(url)) return replace(link(node.alt || url, url));
      return node.type === 'image' ? [] : replace(`![${literal(node.alt ?? '')}](${url})`);
    }
    case 'link':
      return UNSAFE_LINK.test(node.url) ? replace(literal(source())) : [];
    // A definition would apply to every turn. So its links get their address, and it becomes text.
    case 'linkReference': {
      if (isFootnote(node)) return [];
      // As in the chat, `[1][2]` cites two sources.
      const numbers = /^(\[\d+\]){1,2}$/.test(source()) && new Set(source().match(/\d+/g));
      if (numbers)
        return replace([...numbers].map((number) => cite(number, definitions.get(number))).join(''));
      const last = node.children.at(-1);
      const target = toTarget(definitions.get(node.identifier)!.url);
      return [[last ? rangeOf(last)[1] : start + 1, end, `](${target})`]];
    }
    case 'definition':
      return isFootnote(node) && !UNSAFE_LINK.test(node.url) ? [] : [[start, start, '\\']];
    default:
      return [];
  }
}

function disarm(text: string, syntax: Options): string {
  const nodes = nodesOf(text, syntax);
  const defined = nodes.filter((node) => node.type === 'definition').reverse();
  const definitions = new Map(defined.map((node) => [node.identifier, node]));
  return applyEdits(
    text,
    nodes.flatMap((node) => editsFor(node, text, definitions)),
  );
}

/** Footnotes share one set of labels too. */
function numberFootnotes(text: string, turn: number): string {
  const starts = nodesOf(text, AS_SHOWN)
    .filter(({ type }) => type === 'footnoteReference' || type === 'footnoteDefinition')
    .map((node) => rangeOf(node)[0] + '[^'.length);
  return applyEdits(
    text,
    starts.map((at) => [at, at, `${turn}-`]),
  );
}

/** Closes a fence that the text ends in. One in a list or a quote ends by itself, at the next heading. */
function closeFence(text: string): string {
  const last = fromMarkdown(`${text}\n\n#`, AS_SHOWN).children.at(-1);
  const fence = last?.type === 'code' && /`+|~+/.exec(text.slice(rangeOf(last)[0]))?.[0];
  return fence ? `${text.replace(/\n$/, '')}\n${fence}` : text;
}

/** A reply's Markdown with no HTML, no image that would be fetched, and nothing that reaches into another turn. */
export function exportReply(blocks: readonly string[], turn: number): string {
  // The parser does not count a byte-order mark in its offsets.
  const markdown = blocks.map((block) => closeFence(block.replace(/^\ufeff+/, ''))).join('\n\n');
  let text = disarm(numberFootnotes(markdown, turn), AS_SHOWN);
  // Viewers differ on where code ends, and an edit can change what is around it.
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = closeFence(disarm(disarm(text, GFM), COMMONMARK));
    if (next === text) return text;
    text = next;
  }
  return literal(markdown);
}

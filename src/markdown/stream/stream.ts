import type { Element, Root as Hast } from 'hast';
import type { Root as Mdast } from 'mdast';
import { warn } from '../../core/dev';
import { eachNode } from '../parse/each-node';
import { MAX_MARKS, TooComplex } from '../parse/limits';
import type { Pipeline } from '../parse/processor';
import { findCuts } from './cut';
import { appendText, lastBlockText } from './last-block';
import {
  definitionLine,
  showFootnoteInPlace,
  markDefinitions,
  definitionsFor,
  unlinkOpenAddress,
} from './references';
import { repair, withoutOpenPicture, withoutUndecidedEnd } from './repair';
import { matchesCheckpoint, mergeTrees, toCheckpoint, type Checkpoint } from './parse-checkpoint';
import { extendsText, lineStart, sharedLength, startOf } from './source';

const EMPTY: Hast = { type: 'root', children: [] };

/** How many times late link definitions may cause a full reparse. Any more apply when the stream ends. */
const MAX_REPARSES = 3;

/** If the window is this long for several updates in a row, further text is shown plain until the stream ends. */
const LONGEST_WINDOW = 20_000;
const LONG_WINDOWS_ALLOWED = 4;

/** If this much of a line has no checkpoint, the rest of it is shown as written until it ends. */
const LONGEST_OPEN_LINE = 3000;

const plainText = (value: string): Element => ({
  type: 'element',
  tagName: 'p',
  properties: { dataPlain: '' },
  children: [{ type: 'text', value }],
});

/**
 * Turns a growing text into a tree, parsing only a window at its end. The window starts at the last
 * checkpoint, after a few lines of context that reopen the blocks around it, and is merged with the
 * frozen nodes before it. When new text changes what those mean, an earlier checkpoint is used.
 */
export class MarkdownStream {
  private text = '';
  private streaming = false;
  private tree = EMPTY;
  private shown = EMPTY;
  /** `madeAt` is the length that the text had then. */
  private checkpoints: (Checkpoint & { madeAt: number })[] = [];
  private definitions = new Map<string, string>();
  private reparsed = 0;
  private paragraphFrom = 0;
  private longWindows = 0;
  /** The tree may differ from a parse of the whole text, so the finished text is parsed whole. */
  private approximate = false;
  /** Where a limit was reached. The text from there on is not parsed. */
  private plainFrom = Infinity;
  /** Where the parsed part of a very long last line ends. */
  private longLineFrom: number | undefined;

  constructor(
    private readonly pipeline: Pipeline,
    /** The host sees the nodes, so they must end up with their true positions. */
    private readonly showsNodes = false,
  ) {}

  update(input: string, streaming: boolean): Hast {
    const whole = input.includes('\r') ? input.replace(/\r\n?/g, '\n') : input;
    const text = streaming ? withoutOpenPicture(whole) : whole;
    if (text === this.text && streaming === this.streaming) return this.shown;
    const needsWhole = this.approximate || this.showsNodes || this.pipeline.hasHostPlugins;
    if (!streaming && needsWhole) this.reset();
    else if (!extendsText(text, this.text)) this.rewind(sharedLength(text, this.text));
    this.text = text;
    this.streaming = streaming;

    if (streaming && this.longLineFrom && !text.includes('\n', this.longLineFrom)) {
      this.shown = appendText(this.tree, text.slice(this.longLineFrom));
      return this.shown;
    }
    if (this.plainFrom === Infinity) this.advance();
    this.longLineFrom = this.endsInLongLine() ? text.length : undefined;
    const plain = text.slice(this.plainFrom);
    this.shown = plain ? { ...this.tree, children: [...this.tree.children, plainText(plain)] } : this.tree;
    return this.shown;
  }

  private reset() {
    this.checkpoints = [];
    this.definitions.clear();
    this.approximate = false;
    this.plainFrom = Infinity;
    this.longWindows = 0;
    this.longLineFrom = undefined;
  }

  /** Keeps the checkpoints that were made before the text passed `length`, as when a citation is added near its end. */
  private rewind(length: number) {
    this.checkpoints.length = this.checkpoints.findLastIndex(({ madeAt }) => madeAt <= length) + 1;
    this.longLineFrom = undefined;
    if (!this.checkpoints.length || this.definitions.size || this.plainFrom < Infinity) this.reset();
  }

  private endsInLongLine(): boolean {
    const { text } = this;
    const from = text.length - LONGEST_OPEN_LINE;
    if (!this.streaming || this.plainFrom < Infinity) return false;
    if (from < (this.checkpoints.at(-1)?.offset ?? 0) || text.includes('\n', from)) return false;
    // A plugin may hide the line, and its end may be held back.
    const shown = lastBlockText(this.tree);
    return shown.length > LONGEST_OPEN_LINE / 4 && shown.endsWith(text.slice(-1));
  }

  private advance() {
    // The step doubles, so that going far back, as when a list becomes loose, takes linear time.
    for (let step = 1; !this.tryWindow(this.checkpoints.at(-1)); step *= 2) this.checkpoints.splice(-step);

    const open = this.text.length - (this.checkpoints.at(-1)?.offset ?? 0);
    this.longWindows = open > LONGEST_WINDOW ? this.longWindows + 1 : 0;
    if (this.longWindows <= LONG_WINDOWS_ALLOWED || !this.streaming || this.pipeline.hasHostPlugins) return;
    this.plainFrom = Math.min(this.plainFrom, this.text.length);
    this.approximate = true;
  }

  private tryWindow(checkpoint: Checkpoint | undefined): boolean {
    const offset = checkpoint?.offset ?? 0;
    const body = (checkpoint?.context ?? '') + this.text.slice(offset, this.plainFrom);
    const head = this.streaming ? definitionsFor(body, this.definitions) : '';
    const start = head.length + (checkpoint?.context.length ?? 0);
    try {
      return this.plainFrom > offset
        ? this.parseWindow(head + body, start, checkpoint)
        : !checkpoint && this.clear();
    } catch (error) {
      if (!(error instanceof TooComplex))
        warn(`Markdown is shown as plain text, because of: ${String(error)}`);
      const reached = error instanceof TooComplex ? Math.max(0, error.offset - start) : 0;
      this.plainFrom = lineStart(this.text, Math.min(offset + reached, this.plainFrom - 1));
      this.approximate = true;
      return false;
    }
  }

  private clear() {
    this.tree = EMPTY;
    return true;
  }

  /** `start` is where the text itself begins in `window`. Returns whether the checkpoint is still valid. */
  private parseWindow(window: string, start: number, checkpoint: Checkpoint | undefined): boolean {
    const { pipeline } = this;
    const shift = (checkpoint?.offset ?? 0) - start;
    const { source, mdast, limit } = this.parseRepaired(window);
    this.approximate ||= mdast.data?.undecidedFrom !== undefined;
    const anchor = start + (checkpoint?.anchor ?? 0);
    if (checkpoint && !matchesCheckpoint(checkpoint, mdast, anchor)) return false;
    const cuts = findCuts(source, mdast, { limit, hasMath: pipeline.hasMath });
    if (source.includes('[') && this.readReferences(source, mdast, start) && checkpoint) {
      this.checkpoints = [];
      return false;
    }

    if (this.streaming) unlinkOpenAddress(source, mdast);
    const parsed = pipeline.toHast(mdast, source, this.streaming);
    const whole = checkpoint ? mergeTrees(checkpoint, this.tree, parsed, anchor) : parsed;
    if (!whole) return false;
    this.tree = whole;

    for (const cut of cuts) {
      const next = cut.offset > start && toCheckpoint(cut, shift, parsed, whole);
      if (!next) continue;
      this.checkpoints.push({ ...next, madeAt: this.text.length });
      const block = cut.openNodes.at(-2);
      if (block?.type === 'paragraph') {
        if (startOf(block) >= start) this.paragraphFrom = startOf(block) + shift;
        // No window sees enough of a very long paragraph to enforce the limit on marks.
        this.approximate ||= cut.approximate || next.offset - this.paragraphFrom > MAX_MARKS / 2;
      }
      break;
    }
    return true;
  }

  private parseRepaired(window: string) {
    let source = this.streaming ? withoutUndecidedEnd(window) : window;
    let limit = source.length;
    let mdast = this.pipeline.parse(source);
    // Holding a line back can uncover an unfinished one before it.
    for (let pass = 0; this.streaming && pass < 2; pass++) {
      const repaired = repair(source, mdast, this.pipeline.hasMath);
      if (!repaired || repaired.source === source) break;
      [source, limit] = [repaired.source, Math.min(limit, repaired.from)];
      mdast = this.pipeline.parse(source);
      if (!source.endsWith('\n')) break;
    }
    return { source, mdast, limit: Math.min(limit, mdast.data?.undecidedFrom ?? limit) };
  }

  /** Records a window's definitions and footnotes. Returns whether earlier text must be parsed again. */
  private readReferences(source: string, mdast: Mdast, start: number): boolean {
    const { text, definitions, streaming } = this;
    let isMentioned = false;
    eachNode(mdast, (node) => {
      const isTask = node.type === 'listItem' && typeof node.checked === 'boolean';
      if (isTask || /^(definition|footnote)/.test(node.type)) this.approximate = true;
      if (streaming) showFootnoteInPlace(node);
      if (node.type !== 'definition' || startOf(node) < start || definitions.has(node.identifier)) return;
      // Until its line ends, the address is incomplete.
      if (streaming && !source.includes('\n', node.position!.end.offset)) node.identifier = '';
      else {
        definitions.set(node.identifier, definitionLine(node));
        isMentioned ||= text.indexOf(`[${node.label}]`) < text.lastIndexOf(`[${node.label}]:`);
      }
    });
    if (!streaming) return this.approximate;
    markDefinitions(mdast);
    if (!isMentioned || this.reparsed > MAX_REPARSES * text.length) return false;
    this.reparsed += text.length;
    return true;
  }
}

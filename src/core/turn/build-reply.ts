import type { Chunk, TextChunk, ToolChunk } from '../chunk';
import { createNesting } from './nest-chunks';
import { splitUnopenedReasoning } from './unopened-reasoning';
import { isValidChunk, withoutNulls } from './validate-chunk';
import { addCitation } from '../citations/add-citation';
import { warn } from '../dev';
import { ChatError, describeThrown } from '../errors';
import type { Message, Part, ProviderData, ToolPart, Usage } from '../message';
import { validDetails } from '../message-fields';
import { allParts, MAX_NESTING } from '../nested-parts';
import { textOf } from '../to-message';

const MAX_REPLY_LENGTH = 1_000_000;
const MAX_PARTS = 2_000;

export interface ReplyOptions {
  maxLength?: number;
  /** Whether the app runs the tool of this name. Any other call is taken to be running on the server. */
  isLocalTool?: (name: string) => boolean;
}

const mergeData = (old?: ProviderData, added?: ProviderData) =>
  added && { providerData: { ...old, ...added } };

const sum = (a?: number, b?: number) => (a === undefined ? b : a + (b ?? 0));

const streamedLength = (part: Part) =>
  ('text' in part ? part.text : part.type === 'tool' && part.inputText) || '';

/** Folds the chunks of one backend call into `base`, the reply as earlier calls left it. */
export function buildReply(base: Message, options: ReplyOptions = {}, depth = 0) {
  const { maxLength = MAX_REPLY_LENGTH, isLocalTool } = options;
  const firstStep = base.parts.length ? (base.parts.at(-1)?.step ?? 0) + 1 : 0;
  const baseLength = allParts(base.parts).reduce((total, part) => total + streamedLength(part).length, 0);
  let parts = [...base.parts];
  let fields = base;
  let step = firstStep;
  let length = baseLength;
  let usage: Usage = {};
  /** The line breaks after `</think>` are not part of the answer. */
  let skipsSpace = false;
  let reasoning: { index: number; since: number } | undefined;

  const tooLong = (what: string) => new ChatError(`The reply passed ${what}.`, { code: 'reply-too-long' });

  const tooMuchText = () => tooLong(`${maxLength} characters. Raise \`maxReplyLength\` to allow more`);
  let nestedCount = allParts(parts).length - parts.length;

  const nesting = createNesting({
    parts: () => parts,
    build: (nested) => buildReply({ ...base, parts: nested }, options, depth + 1),
    isLocalTool,
    onGrowth(characters) {
      length += characters;
      nestedCount = allParts(parts).length - parts.length;
      if (length > maxLength) throw tooMuchText();
      if (parts.length + nestedCount > MAX_PARTS) throw tooLong(`${MAX_PARTS} parts`);
    },
  });

  function add(part: Part): number {
    if (parts.length + nestedCount >= MAX_PARTS) throw tooLong(`${MAX_PARTS} parts`);
    return parts.push(step ? { ...part, step } : part) - 1;
  }

  /** Hands `store` as much of `text` as the limit allows. */
  function withinLimit(text: string, store: (text: string) => void) {
    const room = Math.max(0, maxLength - length);
    length += text.length;
    if (text.length <= room) return store(text);
    store(text.slice(0, room).replace(/[\ud800-\udbff]$/, ''));
    throw tooMuchText();
  }

  function endReasoning() {
    const part = reasoning && parts[reasoning.index];
    if (reasoning && part?.type === 'reasoning') {
      parts[reasoning.index] = { ...part, duration: (part.duration ?? 0) + Date.now() - reasoning.since };
    }
    reasoning = undefined;
  }

  /** Only the text that opens a step can turn out to be reasoning. */
  function foldReasoning(index: number, added: string) {
    const part = parts[index];
    if (part?.type !== 'text' || (index > 0 && (parts[index - 1]?.step ?? 0) === step)) return;
    const split = splitUnopenedReasoning(part.text, added);
    if (!split) return;
    const thought = split.reasoning.trim();
    parts.splice(index, 1, ...(thought ? [{ ...part, type: 'reasoning' as const, text: thought }] : []));
    length -= split.answer.length;
    skipsSpace = true;
    appendText({ type: 'text', text: split.answer, id: part.id });
  }

  function appendText({ type, text: given, id, providerData }: TextChunk) {
    const text = skipsSpace ? given.trimStart() : given;
    if (!text && !providerData) return;
    skipsSpace &&= !text;
    // A citation in mid-sentence must not split the text around it.
    let index = parts.findLastIndex((part) =>
      id ? part.type === type && part.id === id : part.type !== 'source',
    );
    const found = parts[index];
    if (found?.type !== type || found.id !== id || (found.step ?? 0) !== step) {
      index = add({ type, text: '', ...(id && { id }) });
    }
    if (text && reasoning?.index !== index) {
      endReasoning();
      if (type === 'reasoning') reasoning = { index, since: Date.now() };
    }
    const part = parts[index] as Extract<Part, { text: string }>;
    withinLimit(text, (more) => {
      parts[index] = { ...part, text: part.text + more, ...mergeData(part.providerData, providerData) };
    });
    foldReasoning(index, text);
  }

  function applyTool(chunk: ToolChunk) {
    endReasoning();
    let index = parts.findLastIndex((part) => part.type === 'tool' && part.id === chunk.id);
    if ('name' in chunk) {
      // Some servers number their calls from the start in each response, so an earlier step's id may come again.
      const earlier = parts[index] as ToolPart | undefined;
      if (!earlier || ((earlier.step ?? 0) !== step && earlier.state !== 'running')) {
        index = add({ type: 'tool', id: chunk.id, name: chunk.name, state: 'streaming-input' });
      }
    } else if (index < 0) {
      return warn(`Skipped a ${chunk.type} chunk: the reply has no call with the id "${chunk.id}".`);
    }
    if (chunk.type === 'tool-result' && !chunk.preliminary) nesting.end(index);
    const { inputText = '', ...part } = parts[index] as ToolPart;
    if ('remote' in chunk && chunk.remote) part.remote = true;
    if ('app' in chunk && chunk.app) part.app = chunk.app;
    if ('providerData' in chunk) Object.assign(part, mergeData(part.providerData, chunk.providerData));
    const set = (changes: Partial<ToolPart>) => void (parts[index] = { ...part, ...changes });

    if (chunk.type === 'tool-input') {
      withinLimit(chunk.delta, (more) => set({ inputText: inputText + more }));
    } else if (chunk.type === 'tool-call') {
      const started = !part.remote && isLocalTool?.(chunk.name) ? 'pending' : 'running';
      set({
        name: chunk.name,
        input: chunk.input,
        state: part.state === 'streaming-input' ? started : part.state,
      });
    } else if (chunk.type === 'tool-approval') {
      const approval = { id: chunk.approvalId ?? chunk.id, ...(chunk.message && { message: chunk.message }) };
      set({ state: 'awaiting-approval', approval });
    } else if (chunk.error !== undefined) {
      set({ state: 'failed', error: describeThrown(chunk.error) });
    } else {
      set(
        chunk.declined
          ? { state: 'declined' }
          : { state: chunk.preliminary ? 'running' : 'done', output: chunk.output },
      );
    }
  }

  function upsert(chunk: Extract<Chunk, { type: 'component' | 'source' | 'file' }>) {
    const key = (part: Part) => part.id ?? (part.type === 'source' ? part.url : undefined);
    const index = key(chunk)
      ? parts.findIndex((part) => part.type === chunk.type && key(part) === key(chunk))
      : -1;
    if (index < 0) add(chunk);
    else parts[index] = { ...parts[index], ...chunk } as Part;
  }

  function apply(given: Chunk): void {
    if (typeof given === 'string') return appendText({ type: 'text', text: given });
    const chunk = withoutNulls(given);
    if (!isValidChunk(chunk)) return;
    if (depth < MAX_NESTING && nesting.take(chunk)) return;
    if ('parentId' in chunk) delete chunk.parentId;
    switch (chunk.type) {
      case 'text':
      case 'reasoning':
        return appendText(chunk);
      case 'component':
      case 'source':
      case 'file':
        return upsert(chunk);
      case 'citation':
        return addCitation(parts, chunk);
      case 'choices':
        fields = { ...fields, choices: chunk.options };
        return;
      case 'metadata':
        fields = {
          ...fields,
          ...(chunk.metadata && { metadata: { ...fields.metadata, ...chunk.metadata } }),
          ...mergeData(fields.providerData, chunk.providerData),
          ...validDetails({ lang: chunk.lang, author: chunk.author }),
        };
        return;
      case 'replace':
        parts = parts.slice(0, base.parts.length);
        nesting.retract();
        nestedCount = allParts(parts).length - parts.length;
        if (fields.choices) fields = { ...fields, choices: base.choices };
        [step, length, reasoning] = [firstStep, baseLength, undefined];
        return apply(chunk.text ?? '');
      case 'step':
        endReasoning();
        if (parts.length && (parts.at(-1)?.step ?? 0) === step) step++;
        return;
      case 'finish':
        if (chunk.reason) fields = { ...fields, finishReason: chunk.reason };
        if (!chunk.usage) return;
        usage = {
          inputTokens: chunk.usage.inputTokens ?? usage.inputTokens,
          outputTokens: chunk.usage.outputTokens ?? usage.outputTokens,
        };
        fields = {
          ...fields,
          usage: {
            inputTokens: sum(base.usage?.inputTokens, usage.inputTokens),
            outputTokens: sum(base.usage?.outputTokens, usage.outputTokens),
          },
        };
        return;
      default:
        return applyTool(chunk);
    }
  }

  const snapshot = (): Message => ({ ...fields, parts: [...parts], content: textOf(parts) });

  return {
    apply,
    snapshot,
    length: () => length,
    /** The reply once the call has ended, however it ended. */
    end(): Message {
      endReasoning();
      nesting.end();
      return snapshot();
    },
  };
}

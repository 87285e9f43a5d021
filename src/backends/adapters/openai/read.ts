import type { Chunk } from '../../../core/chunk';
import type { FinishReason, Usage } from '../../../core/message';
import { cutOff, reportedError } from '../../transport/http/errors';
import { typeOf } from '../../shared/files';
import { createThinkSplitter } from '../../shared/model/think-tags';
import { createCitationReader, type Annotation, type SourceLists } from './citations';
import { createCallCollector, type CallDelta, type ReasoningDetail } from './tool-calls';

interface ContentPiece {
  type?: string;
  text?: string;
  thinking?: ContentPiece[];
}

interface Delta {
  content?: string | ContentPiece[] | null;
  refusal?: string | null;
  reasoning?: string | null;
  reasoning_content?: string | null;
  reasoning_details?: ReasoningDetail[] | null;
  tool_calls?: CallDelta[] | null;
  images?: { image_url?: { url?: string } }[] | null;
  annotations?: Annotation[] | null;
}

export interface CompletionEvent extends SourceLists {
  type?: string;
  error?: unknown;
  choices?: { index?: number; delta?: Delta; finish_reason?: string | null; error?: unknown }[];
  usage?: { prompt_tokens?: number; completion_tokens?: number } | null;
}

const REASONS: Record<string, FinishReason> = {
  stop: 'stop',
  length: 'length',
  model_length: 'length',
  tool_calls: 'tool-calls',
  content_filter: 'content-filter',
};

export async function* readCompletion(events: AsyncIterable<CompletionEvent>): AsyncGenerator<Chunk> {
  const calls = createCallCollector();
  const text = createThinkSplitter();
  const citations = createCitationReader();
  let reason: FinishReason | undefined;
  let usage: Usage | undefined;
  let refused = false;

  function* readDelta(delta: Delta): Generator<Chunk> {
    if (delta.reasoning_content) {
      // A server that uses this field wants it back; others refuse it.
      yield { type: 'reasoning', text: delta.reasoning_content, providerData: { openai: { echo: true } } };
    } else if (delta.reasoning) {
      yield { type: 'reasoning', text: delta.reasoning };
    }
    const pieces = Array.isArray(delta.content) ? delta.content : [{ text: delta.content ?? '' }];
    for (const piece of pieces as ContentPiece[]) {
      for (const thought of piece.thinking ?? []) yield { type: 'reasoning', text: thought.text ?? '' };
      if (!piece.text) continue;
      citations.noteContent(piece.text);
      yield* text.push(piece.text);
    }
    if (delta.refusal) {
      refused = true;
      yield delta.refusal;
    }
    for (const { image_url } of delta.images ?? []) {
      if (typeof image_url?.url !== 'string') continue;
      const file = { type: 'file', url: image_url.url } as const;
      yield* text.end();
      yield { ...file, mimeType: typeOf(file) };
    }
    for (const annotation of delta.annotations ?? []) yield* citations.readAnnotation(annotation);
    yield* citations.place();
    delta.reasoning_details?.forEach(calls.addDetail);
    for (const call of delta.tool_calls ?? []) {
      yield* text.end();
      yield* calls.push(call);
    }
  }

  for await (const event of events) {
    if (event.type === '[DONE]') reason ??= 'stop';
    const choice = event.choices?.find(({ index }) => !index);
    if (choice?.delta) yield* readDelta(choice.delta);
    const failure = event.error ?? choice?.error;
    if (failure || choice?.finish_reason === 'error') throw reportedError(failure);
    if (choice?.finish_reason) reason = REASONS[choice.finish_reason] ?? 'other';
    yield* citations.readLists(event);
    if (event.usage) {
      usage = { inputTokens: event.usage.prompt_tokens, outputTokens: event.usage.completion_tokens };
    }
  }
  yield* text.end();
  yield* citations.place(true);
  if (!reason) throw cutOff();
  const whole = calls.end();
  yield* whole;
  if (reason === 'stop') reason = whole.length ? 'tool-calls' : refused ? 'content-filter' : 'stop';
  yield { type: 'finish', reason, usage };
}

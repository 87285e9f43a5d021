import type { Chunk } from '../../../core/chunk';
import { createId } from '../../../core/id';
import { parseInput, type JsonObject } from '../../shared/json';

export interface CallDelta {
  index?: number | null;
  id?: string | null;
  function?: { name?: string | null; arguments?: string | JsonObject | null };
  extra_content?: unknown;
}

export interface ReasoningDetail {
  type?: string;
  index?: number;
  text?: string;
  summary?: string;
  signature?: string;
}

/** Signatures that must go back with a call: Gemini's `extra_content`, OpenRouter's `reasoning_details`. */
export interface CallData {
  extraContent: unknown;
  reasoningDetails: ReasoningDetail[];
}

interface Call {
  id: string;
  first: CallDelta;
  name: string;
  text: string;
  sent: number;
  extraContent?: unknown;
}

/** Joins the pieces of a response's tool calls. */
export function createCallCollector() {
  const calls: Call[] = [];
  const details: ReasoningDetail[] = [];

  function callFor(delta: CallDelta): Call {
    const { id, index } = delta;
    const atIndex = calls.filter(({ first }) => index == null || first.index === index);
    const known = atIndex.findLast(({ first }) => id && first.id === id);
    const last = atIndex.at(-1);
    // Some servers give every call the index 0, or none. A second name then marks a second call.
    const isAnother = delta.function?.name && last?.name && (id || index == null);
    if (known) return known;
    if (last && !isAnother) return last;
    const isFree = id && !calls.some((call) => call.id === id);
    const call = { id: isFree ? id : `call_${createId()}`, first: delta, name: '', text: '', sent: 0 };
    calls.push(call);
    return call;
  }

  return {
    *push(delta: CallDelta): Generator<Chunk> {
      const call = callFor(delta);
      const more = delta.function?.arguments ?? '';
      call.name ||= delta.function?.name ?? '';
      call.text += typeof more === 'string' ? more : JSON.stringify(more);
      call.extraContent ??= delta.extra_content;
      if (!call.name) return;
      yield { type: 'tool-input', id: call.id, name: call.name, delta: call.text.slice(call.sent) };
      call.sent = call.text.length;
    },

    addDetail(detail: ReasoningDetail) {
      const last = details.at(-1);
      const field = detail.type === 'reasoning.summary' ? 'summary' : 'text';
      if (!last || last.type !== detail.type || last.index !== detail.index || !(field in last)) {
        details.push({ ...detail });
        return;
      }
      last[field] = (last[field] ?? '') + (detail[field] ?? '');
      last.signature ||= detail.signature;
    },

    end: (): Chunk[] =>
      calls
        .filter((call) => call.name)
        .map(({ id, name, text, extraContent }, index) => {
          const data = {
            ...(extraContent != null && { extraContent }),
            ...(!index && details.length > 0 && { reasoningDetails: details }),
          };
          const providerData = Object.keys(data).length > 0 && { providerData: { openai: data } };
          return { type: 'tool-call', id, name, input: parseInput(text), ...providerData };
        }),
  };
}

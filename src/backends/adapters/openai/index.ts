import type { Backend } from '../../../core/contract';
import { isTool } from '../../../core/history';
import type { Part, ToolPart } from '../../../core/message';
import { textOf } from '../../../core/to-message';
import { catchRefusal } from '../../shared/catch-refusal';
import { inputOf, resultOf, stored } from '../../shared/history';
import { postForEvents } from '../../transport/http/post-for-events';
import { toFunctionTool } from '../../shared/model/function-tool';
import { IMAGES, IMAGES_AND_PDF, PDF, type Media } from '../../shared/model/media';
import { bearer, checkModelOptions, fieldsWithTools, type ModelOptions } from '../../shared/model/options';
import { reasoningOf, type Protocol, type Turn } from '../../shared/model/prompt';
import { toModelBackend } from '../../shared/model/to-model-backend';
import { readCompletion, type CompletionEvent } from './read';
import type { CallData } from './tool-calls';

const toCall = (call: ToolPart) => ({
  id: call.id,
  type: 'function',
  function: { name: call.name, arguments: JSON.stringify(inputOf(call)) },
  extra_content: stored<CallData>(call, 'openai').extraContent,
});

const wantsEcho = (part: Part) => stored<{ echo: boolean }>(part, 'openai').echo;

const PROTOCOL: Protocol = {
  media: { inline: IMAGES_AND_PDF, linked: IMAGES },
  // LiteLLM keeps Gemini's signature in a longer id.
  callId: /^.{1,40}$|__thought__/,
  // Mistral, Mixtral, Devstral and the rest refuse unknown fields, and most ids.
  needsPlain: (model) => /[sx]tral\b/i.test(model),
};

const toMediaPart = ({ mimeType, name, url }: Media) =>
  mimeType === PDF
    ? { type: 'file', file: { filename: name, file_data: url } }
    : { type: 'image_url', image_url: { url } };

function toWire(turn: Turn, needsReasoning: boolean): object[] {
  if (turn.role === 'user') {
    const { text, media } = turn;
    return [
      { role: 'user', content: media.length ? [...media.map(toMediaPart), { type: 'text', text }] : text },
    ];
  }
  const content = textOf(turn.parts);
  const calls = turn.parts.filter(isTool);
  const reasoning_content = needsReasoning ? reasoningOf(turn.parts.filter(wantsEcho)) : undefined;
  if (!calls.length) return [{ role: 'assistant', content, reasoning_content }];
  return [
    {
      role: 'assistant',
      content: content || null,
      reasoning_content,
      reasoning_details: stored<CallData>(calls[0], 'openai').reasoningDetails,
      tool_calls: calls.map(toCall),
    },
    ...calls.map((call) => ({ role: 'tool', tool_call_id: call.id, content: resultOf(call) })),
  ];
}

/** A backend for any OpenAI-compatible chat completions endpoint. */
export function openai<TurnOptions = unknown>(config: ModelOptions): Backend<TurnOptions> {
  checkModelOptions('openai', config);
  return toModelBackend(config, PROTOCOL, async function* ({ system, turns, isPlain }, options) {
    const schema = options.responseSchema;
    const fields = fieldsWithTools(config, options, toFunctionTool);
    function send(needsReasoning: boolean) {
      const messages = turns.flatMap((turn) => toWire(turn, needsReasoning));
      const body = {
        stream_options: { include_usage: true },
        ...fields,
        ...(schema && {
          response_format: { type: 'json_schema', json_schema: { name: 'response', schema } },
        }),
        messages: [...(system ? [{ role: 'system', content: system }] : []), ...messages],
      };
      return readCompletion(postForEvents<CompletionEvent>(config, body, options, bearer(config)));
    }

    // DeepSeek V4 wants the field on every assistant message, even on one that another model wrote.
    const needsReasoning =
      turns.some((turn) => turn.role === 'assistant' && turn.parts.some(wantsEcho)) ||
      (!isPlain && /deepseek-v4/i.test(String(fields.model)));
    const wasMissed = ({ message }: Error) => !needsReasoning && message.includes('reasoning_content');
    if (yield* catchRefusal(send(needsReasoning), wasMissed)) yield* send(true);
  });
}

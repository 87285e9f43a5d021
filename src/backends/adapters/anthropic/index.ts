import type { Backend, Declaration } from '../../../core/contract';
import type { FinishReason } from '../../../core/message';
import { describeTool } from '../../shared/history';
import { postForEvents } from '../../transport/http/post-for-events';
import { isObject } from '../../shared/json';
import { IMAGES_AND_PDF } from '../../shared/model/media';
import { checkModelOptions, fieldsWithTools, type ModelOptions } from '../../shared/model/options';
import { toModelBackend } from '../../shared/model/to-model-backend';
import { createLayoutRecorder } from './layout';
import { readMessage, type MessageEvent } from './read';
import { isHosted, toMessages } from './write';

const PROTOCOL = {
  media: { inline: IMAGES_AND_PDF, linked: IMAGES_AND_PDF },
  callId: /^[\w-]+$/,
  fieldName: /^[\w.-]{1,64}$/,
  isHosted,
};

const MAX_PAUSES = 5;

const REASONS: Record<string, FinishReason> = {
  end_turn: 'stop',
  stop_sequence: 'stop',
  max_tokens: 'length',
  model_context_window_exceeded: 'length',
  tool_use: 'tool-calls',
  refusal: 'content-filter',
};

const toTool = (tool: Declaration) => ({
  name: tool.name,
  description: describeTool(tool),
  input_schema: tool.schema,
});

/** The API answers a browser only with this header. A proxy of the app's own may not allow one more. */
function browserHeader({ url, apiKey }: ModelOptions) {
  const isBrowser = 'document' in globalThis || 'importScripts' in globalThis;
  const isDirect = apiKey || url.startsWith('https://api.anthropic.com/');
  return isBrowser && isDirect && { 'anthropic-dangerous-direct-browser-access': 'true' };
}

/** A backend for Anthropic's Messages API. */
export function anthropic<TurnOptions = unknown>(config: ModelOptions): Backend<TurnOptions> {
  checkModelOptions('anthropic', config);
  const headers = {
    'anthropic-version': '2023-06-01',
    ...(config.apiKey && { 'x-api-key': config.apiKey }),
    ...browserHeader(config),
  };

  return toModelBackend(config, PROTOCOL, async function* ({ system, turns }, options) {
    const fields = fieldsWithTools(config, options, toTool);
    if (options.responseSchema) {
      const format = { type: 'json_schema', schema: options.responseSchema };
      fields.output_config = { ...(isObject(fields.output_config) && fields.output_config), format };
    }
    const messages = toMessages(turns);
    const body = { max_tokens: 4096, ...fields, ...(system && { system }), messages };
    const layout = createLayoutRecorder();
    let usage = { inputTokens: 0, outputTokens: 0 };

    // The API pauses a long run of its own tools, and continues when its output so far is sent back.
    for (let pauses = 0; ; pauses++) {
      const response = yield* readMessage(
        postForEvents<MessageEvent>(config, body, options, headers),
        layout,
      );
      usage = {
        inputTokens: usage.inputTokens + response.inputTokens,
        outputTokens: usage.outputTokens + response.outputTokens,
      };
      if (response.stopReason !== 'pause_turn' || pauses === MAX_PAUSES) {
        yield* layout.endText();
        yield { type: 'finish', reason: REASONS[response.stopReason] ?? 'other', usage };
        return;
      }
      messages.push({ role: 'assistant', content: response.blocks });
    }
  });
}

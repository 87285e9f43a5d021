import type { Backend, Declaration } from '../../../core/contract';
import { postForEvents } from '../../transport/http/post-for-events';
import { isObject } from '../../shared/json';
import { toFunction } from '../../shared/model/function-tool';
import { IMAGES_AND_PDF } from '../../shared/model/media';
import { bearer, checkModelOptions, fieldsWithTools, type ModelOptions } from '../../shared/model/options';
import { toModelBackend } from '../../shared/model/to-model-backend';
import { readResponse } from './read';
import type { ResponseEvent } from './types';
import { isHosted, toInput } from './write';

const PROTOCOL = { media: { inline: IMAGES_AND_PDF, linked: IMAGES_AND_PDF }, callId: /^.{1,64}$/, isHosted };

// Strict mode, this API's default, would make every optional field required.
const toTool = (tool: Declaration) => ({ type: 'function', ...toFunction(tool), strict: false });

/** A backend for OpenAI's Responses API, and servers that follow it. */
export function openaiResponses<TurnOptions = unknown>(config: ModelOptions): Backend<TurnOptions> {
  checkModelOptions('openaiResponses', config);
  return toModelBackend(config, PROTOCOL, ({ system, turns }, options) => {
    const fields = fieldsWithTools(config, options, toTool);
    if (options.responseSchema) {
      const format = { type: 'json_schema', name: 'response', schema: options.responseSchema, strict: false };
      fields.text = { ...(isObject(fields.text) && fields.text), format };
    }
    const body = { ...fields, ...(system && { instructions: system }), input: toInput(turns) };
    return readResponse(postForEvents<ResponseEvent>(config, body, options, bearer(config)));
  });
}

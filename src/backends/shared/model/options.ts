import type { Declaration, SendOptions } from '../../../core/contract';
import { warn } from '../../../core/dev';
import {
  checkHttpOptions,
  extraFields,
  requireText,
  type EndpointOptions,
} from '../../transport/http/options';
import type { JsonObject } from '../json';

/** What every backend that talks straight to a model accepts. */
export interface ModelOptions extends EndpointOptions {
  model: string;
  /** Only for use on a server: in a browser, every visitor can read it. */
  apiKey?: string;
  /** The system prompt. */
  system?: string;
}

export function checkModelOptions(backend: string, config: ModelOptions): void {
  checkHttpOptions(backend, config);
  requireText(backend, 'model', config.model, "the model's name");
  if (config.apiKey && typeof document !== 'undefined') {
    warn(
      `${backend}() has an \`apiKey\` in a browser, where visitors can read it. Put it behind createHandler().`,
    );
  }
}

export const bearer = ({ apiKey }: ModelOptions): Record<string, string> =>
  apiKey ? { authorization: `Bearer ${apiKey}` } : {};

/** The caller's fields, with the app's tools after any of the provider's own that those fields list. */
export function fieldsWithTools(
  config: ModelOptions,
  options: SendOptions,
  toWire: (tool: Declaration) => JsonObject,
): JsonObject {
  const fields = extraFields(config, options);
  const own: unknown[] = Array.isArray(fields.tools) ? fields.tools : [];
  const tools = [...own, ...(options.tools ?? []).map(toWire)];
  return { model: config.model, ...fields, tools: tools.length ? tools : undefined, stream: true };
}

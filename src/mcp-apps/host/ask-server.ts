import { isObject, parseJson, type JsonObject } from '../../backends/shared/json';
import { badResponse } from '../../backends/transport/http/errors';
import { fetchText } from '../../backends/transport/http/fetch-text';
import { readWhole } from '../../backends/transport/http/frames';
import type { SendOptions } from '../../core/contract';
import type { McpAppOptions, McpServerRequest } from '../options';

async function post(options: McpAppOptions, request: McpServerRequest, sendOptions: SendOptions) {
  const { threadId, identity, consent } = sendOptions;
  const body = { ...request, threadId, identity, consent };
  return parseJson(await readWhole(fetchText({ ...options, url: options.url ?? '' }, { body }, sendOptions)));
}

/** Passes a request to the MCP server, by way of the app's route or its own `request`. */
export async function askServer(
  options: McpAppOptions,
  request: McpServerRequest,
  sendOptions: SendOptions,
): Promise<JsonObject> {
  const result = await (options.request
    ? options.request(request, sendOptions)
    : post(options, request, sendOptions));
  if (isObject(result)) return result;
  throw badResponse(
    `The answer to ${request.method} is not an MCP result. Check \`url\`, or what \`request\` returns.`,
  );
}

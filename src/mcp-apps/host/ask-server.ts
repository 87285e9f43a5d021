import { isObject, parseJson, type JsonObject } from '../../backends/shared/json';
import { badResponse, NOT_FOUND_ADVICE } from '../../backends/transport/http/errors';
import { fetchText } from '../../backends/transport/http/fetch-text';
import { readWhole } from '../../backends/transport/http/frames';
import type { SendOptions } from '../../core/contract';
import { ChatError } from '../../core/errors';
import type { McpAppOptions, McpServerRequest } from '../options';

function withAdvice(error: unknown): never {
  if (!(error instanceof ChatError) || (error.status !== 404 && error.status !== 500)) throw error;
  const message =
    error.status === 404
      ? error.message.replace(NOT_FOUND_ADVICE, 'Check that `url` is the route of createMcpAppsHandler().')
      : `${error.message} The route's log has the cause, such as a resource that the MCP server lacks.`;
  throw new ChatError(message, { code: error.code, status: error.status, cause: error });
}

async function post(options: McpAppOptions, request: McpServerRequest, sendOptions: SendOptions) {
  const { threadId, identity, consent } = sendOptions;
  const body = { ...request, threadId, identity, consent };
  const text = readWhole(fetchText({ ...options, url: options.url ?? '' }, { body }, sendOptions));
  return parseJson(await text.catch(withAdvice));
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

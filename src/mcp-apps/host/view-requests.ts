// The checks between what a view asks for and what happens.
import { isObject, type JsonObject } from '../../backends/shared/json';
import { isViewUri, isVisibleTo, textOfBlocks, type McpTool } from '../../core/tools/mcp';
import type { McpServerRequest } from '../options';
import { createPendingRequests } from './pending-requests';
import type { Activation, ViewHost } from './view-host';
import { addCall, createReplay } from './view-record';

const MAX_OPEN_REQUESTS = 32;
const MAX_URL_LENGTH = 8000;

/** An error for the view, with the code that the specification gives to a host's refusal. */
const refusal = (message: string) => Object.assign(new Error(message), { code: -32000 });

function webAddress(given: unknown): string | undefined {
  try {
    const { protocol, username, password, href } = new URL(String(given));
    // "https://bank.example@other.example" reads as a link to the bank.
    const isPlain = /^https?:$/.test(protocol) && !username && !password;
    return isPlain && href.length <= MAX_URL_LENGTH ? href : undefined;
  } catch {
    return undefined;
  }
}

export function createViewRequests(host: ViewHost, activation: Activation) {
  const { record } = host;
  const pending = createPendingRequests(host.onRequest);
  const replay = createReplay(record);
  let isRestored = record.hasRun;
  let open = 0;

  /** The view is being shown again, and the user has not taken it up. */
  const isDormant = () => isRestored && !activation.hasBeenActive;

  async function askServer(request: McpServerRequest, signal: AbortSignal) {
    if (open >= MAX_OPEN_REQUESTS) throw refusal(`More than ${MAX_OPEN_REQUESTS} requests are open.`);
    open++;
    try {
      return await host.askServer(request, signal);
    } catch (error) {
      if (!signal.aborted) host.onError(error);
      // The cause may name the app's addresses, which are none of the view's business.
      throw refusal('The server did not answer the request.');
    } finally {
      open--;
    }
  }

  async function findTool(name: string, signal: AbortSignal) {
    const { tools } = await askServer({ method: 'tools/list' }, signal);
    const listed = (Array.isArray(tools) ? tools.filter(isObject) : []) as unknown as McpTool[];
    const tool = listed.find((each) => each.name === name);
    if (tool && isVisibleTo('app', tool)) return tool;
    throw refusal(`The server has no tool named "${name}" that is visible to apps.`);
  }

  function needsApproval(tool: McpTool): boolean {
    const { options, call } = host.state();
    const { confirm } = options;
    try {
      return (typeof confirm === 'function' ? confirm(tool, call.app?.server) : confirm) !== false;
    } catch (error) {
      host.onError(error);
      return true;
    }
  }

  async function approve(tool: McpTool, input: JsonObject, signal: AbortSignal) {
    const isAllowed = () => !isDormant() && !needsApproval(tool);
    if (isAllowed()) return;
    const title = [tool.title, tool.annotations?.title].find((each) => typeof each === 'string' && each);
    if (!(await pending.ask({ type: 'tool', name: tool.name, title, input }, signal, isAllowed)))
      throw refusal('The user did not approve this call, so it did not run.');
    isRestored = false;
    pending.review();
  }

  return {
    async callTool(
      { name, arguments: given = {} }: { name: string; arguments?: JsonObject },
      signal: AbortSignal,
    ) {
      // As JSON has it, so that what the user sees is what is sent.
      const input = JSON.parse(JSON.stringify(given)) as JsonObject;
      const isStartup = !activation.hasBeenActive;
      const recorded = isStartup && replay(name, input);
      if (recorded) return recorded;
      record.hasRun = true;
      await approve(await findTool(name, signal), input, signal);
      for (const each of [signal, host.signal]) each.throwIfAborted();
      // The view may cancel its call. One that has begun is not cut short because the view was scrolled away.
      const call = new AbortController();
      signal.addEventListener('abort', () => host.signal.aborted || call.abort());
      const result = await askServer(
        { method: 'tools/call', params: { name, arguments: input } },
        call.signal,
      );
      if (isStartup && addCall(record, { name, input, result })) host.onRecorded();
      return result;
    },

    async readResource(uri: string, signal: AbortSignal) {
      if (!isViewUri(uri)) throw refusal('Only a resource under ui:// can be read.');
      return askServer({ method: 'resources/read', params: { uri } }, signal);
    },

    /** Resolves to whether the user opened it. */
    async openLink(given: unknown, signal: AbortSignal) {
      const url = webAddress(given);
      return url !== undefined && !isDormant() && pending.ask({ type: 'link', url }, signal);
    },

    /** Resolves to whether the user sent it. */
    async sendMessage(content: readonly { type: string }[], signal: AbortSignal) {
      const text = textOfBlocks(content).trim();
      const fits = text !== '' && text.length <= (host.state().maxMessageLength ?? 0);
      const isOnlyText = content.every(({ type }) => type === 'text');
      return fits && isOnlyText && !isDormant() && pending.ask({ type: 'message', text }, signal);
    },
  };
}

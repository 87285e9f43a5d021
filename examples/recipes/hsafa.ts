// Follows HSAFA's published description. Tested against a stand-in, and never run against the real service.
import { aiSdk, ndjson } from 'confab-ui/backends';
import { ChatError, type Backend, type Chunk, type FilePart, type MessageInput } from 'confab-ui/core';

interface Options {
  base: string;
  agentId: string;
}

type Item = string | { type: string; component?: string; props?: unknown; name?: string; params?: unknown };

/** ASSUMED: every field but `type` and `value.items`. The description names the events only. */
interface Line {
  type: string;
  value?: { items?: Item[] };
  text?: string;
  toolCallId: string;
  toolName: string;
  args?: unknown;
  result?: unknown;
  error?: string;
}

const MAX_UPLOAD_BYTES = 25 * 1024 * 1024;
const runUrl = ({ base, agentId }: Options) => `${base}/api/run/${encodeURIComponent(agentId)}`;

const fromItem = (item: Item, index: number): Chunk[] => {
  if (typeof item === 'string') return [{ type: 'text', id: `item-${index}`, text: item }];
  return item?.type === 'ui' && item.component
    ? [{ type: 'component', name: item.component, props: item.props }]
    : [];
};

/** An action calls the page's tool of its name. Until the run is final, its input is only a preview. */
function fromAction(item: Item, index: number, isFinal: boolean): Chunk[] {
  if (typeof item === 'string' || item?.type !== 'action' || !item.name) return [];
  const call = { id: `action-${index}`, name: item.name };
  const input = item.params ?? {};
  return isFinal
    ? [{ type: 'tool-call', ...call, input }]
    : [{ type: 'tool-input', ...call, delta: JSON.stringify(input) }];
}

function fromStep({
  type,
  text = '',
  toolCallId: id,
  toolName: name,
  args,
  result,
  error,
}: Line): Chunk | undefined {
  if (type === 'main-agent-reasoning-delta') return { type: 'reasoning', text };
  if (type === 'main-agent-tool-call') return { type: 'tool-call', id, name, input: args, remote: true };
  if (type === 'main-agent-tool-result') return { type: 'tool-result', id, output: result };
  if (type === 'main-agent-tool-error')
    return { type: 'tool-result', id, error: error ?? 'The call failed.' };
  return undefined;
}

const runAgent = (options: Options) =>
  ndjson<Line, unknown, { steps: Chunk[] }>({
    url: runUrl(options),
    // ASSUMED: the request body is not described.
    request: (messages, { threadId }) => ({
      body: { chatId: threadId, messages: messages.map(({ role, content }) => ({ role, content })) },
    }),
    map(line, { state }) {
      const steps = (state.steps ??= []);
      if (line.type === 'error') throw new ChatError(`HSAFA failed: ${line.error}`, { code: 'server' });
      if (line.type === 'text-delta') return line.text;
      // The items are the whole answer so far. `replace` takes back the steps too, so they go again.
      if (['main-agent-response-partial', 'final'].includes(line.type) && line.value?.items) {
        const { items } = line.value;
        // Actions go last, since Retry keeps a reply only as far as its last call.
        const actions = items.flatMap((item, index) => fromAction(item, index, line.type === 'final'));
        return [{ type: 'replace' }, ...steps, ...items.flatMap(fromItem), ...actions];
      }
      const step = fromStep(line);
      if (step) steps.push(step);
      return step;
    },
    isLast: ({ type }) => type === 'final',
  });

/** The server's own calls are `remote`, so any other is an action. */
const hasActions = (message?: MessageInput) =>
  message?.parts?.some((part) => part.type === 'tool' && !part.remote);

export const hsafa = (options: Options): Backend =>
  async function* (messages, send) {
    // The chat calls again with the actions' results. HSAFA takes none, and another run would repeat the actions.
    if (!hasActions(messages.at(-1))) yield* runAgent(options)(messages, send);
  };

/** For servers that follow the later SDK (0.4.9): the AI SDK's protocol, with `chatId` added. */
export const hsafaAiSdk =
  (options: Options): Backend =>
  (messages, send) =>
    aiSdk({ url: runUrl(options), body: { chatId: send.threadId } })(messages, send);

export async function hsafaUpload(base: string, file: File, signal?: AbortSignal): Promise<FilePart> {
  if (file.size > MAX_UPLOAD_BYTES)
    throw new ChatError('HSAFA takes files of 25 MB at most.', { code: 'message-too-long' });
  const body = new FormData();
  body.set('file', file);
  const response = await fetch(`${base}/api/uploads`, { method: 'POST', body, signal });
  if (!response.ok) throw new ChatError(await response.text(), { code: 'server', status: response.status });
  const { id, url, name, mimeType, size } = (await response.json()) as FilePart;
  return { type: 'file', id, url, name, mimeType, size };
}

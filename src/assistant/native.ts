import type { Chunk } from '../core/chunk';
import type { Declaration } from '../core/contract';
import { isTool } from '../core/history';
import { createId } from '../core/id';
import type { Message, Part } from '../core/message';
import { buildReply } from '../core/turn/build-reply';
import { toMessage } from '../core/to-message';
import { findSchemaError } from './find-schema-error';
import { hasType, type Job } from './job';
import { system } from './prompt';

/** Model calls in one turn. Each after the first follows a component, for the model to comment or correct itself. */
const MAX_CALLS = 3;
const SHOWN = 'The user can now see it. Do not repeat what it shows.';

type Call = Extract<Chunk, { type: 'tool-call' }>;

/** To the model, each component is a tool. */
function nameComponents(tools: readonly Declaration[], components: readonly Declaration[]) {
  const taken = new Set(tools.map(({ name }) => name));
  return new Map(
    components.map((component) => {
      let name = `show_${component.name}`.slice(0, 64);
      for (let count = 2; taken.has(name); count++) name = `show${count}_${component.name}`.slice(0, 64);
      taken.add(name);
      return [name, component];
    }),
  );
}

function asCalls(message: Message, componentTools: ReadonlyMap<string, Declaration>): Message {
  const parts = message.parts.map((part, index): Part => {
    if (part.type !== 'component') return part;
    const { id = `${message.id}_${index}`, props: input, step, providerData } = part;
    const name = [...componentTools].find(([, shown]) => shown.name === part.name)?.[0];
    return name ? { type: 'tool', id, name, input, state: 'done', output: SHOWN, step, providerData } : part;
  });
  return { ...message, parts };
}

/** Lets the model choose by its own tool calling. */
export async function* routeNatively<TurnOptions>(job: Job<TurnOptions>): AsyncGenerator<Chunk> {
  const { tools = [], components = [], ...options } = job.options;
  const componentTools = nameComponents(tools, components);
  const offered = [...tools];
  for (const [name, component] of componentTools) {
    offered.push({ ...component, name, description: `Shows this in the chat: ${component.description}` });
  }
  const history = job.history.map((message) => asCalls(message, componentTools));
  const extended = history.at(-1)?.role === 'assistant' ? history.pop() : undefined;
  /** The reply as the model knows it, with a tool call in place of each component. */
  let reply = extended ?? toMessage({ role: 'assistant', content: '' });
  const handledCalls = new Set<string>();
  const sent: Chunk[] = [];
  const intents = new Set<string>();

  for (let count = 1; count <= MAX_CALLS; count++) {
    const builder = buildReply(reply, { maxLength: Infinity });
    const messages = [system(job.instructions), ...history, ...(reply.parts.length ? [reply] : [])];
    const stepStart = sent.length;
    const known = reply.parts.length;
    const waiting = new Set<string>();
    const streaming = new Set<string>();
    let hasNewComponent = false;

    function showComponent({ id, name, input, providerData }: Call, component: Declaration): Chunk[] {
      const error = findSchemaError(input, { ...component.schema, type: 'object' });
      builder.apply({ type: 'tool-result', id, ...(error ? { error } : { output: SHOWN }) });
      const key = JSON.stringify([name, input]);
      if (handledCalls.has(key)) return [];
      handledCalls.add(key);
      hasNewComponent = true;
      if (error) return [];
      intents.add(`component: ${component.name}`);
      // The call's own id could replace an earlier component: some servers count from 0 in each response.
      const partId = reply.parts.some((part) => part.id === id) ? createId() : id;
      return [{ type: 'component', id: partId, name: component.name, props: input, providerData }];
    }

    function translate(chunk: Chunk): Chunk[] {
      if (hasType(chunk, 'tool-input')) {
        // A call that follows a component is held back too, since signatures depend on the order of calls.
        if (componentTools.has(chunk.name) || (waiting.size && !streaming.has(chunk.id)))
          waiting.add(chunk.id);
        if (waiting.has(chunk.id)) return [];
        streaming.add(chunk.id);
      }
      if (hasType(chunk, 'tool-call')) {
        waiting.delete(chunk.id);
        const component = componentTools.get(chunk.name);
        if (component) return showComponent(chunk, component);
        intents.add(`tool: ${chunk.name}`);
      }
      return [chunk];
    }

    for await (const chunk of job.backend(messages, {
      ...options,
      tools: offered.length ? offered : undefined,
    })) {
      builder.apply(chunk);
      let chunks = translate(chunk);
      if (hasType(chunk, 'replace')) {
        // The model retracts only this call's chunks, but the chat would drop those of earlier calls too.
        sent.length = stepStart;
        if (!stepStart) handledCalls.clear();
        yield { type: 'replace' };
        yield* sent;
        chunks = [chunk.text ?? ''];
      }
      sent.push(...chunks);
      yield* chunks;
    }

    reply = builder.end();
    if (reply.finishReason === 'length') break;
    const calls = reply.parts.slice(known).filter(isTool);
    // The app's own tools come first: the chat calls again once they have run.
    if (calls.some(({ name, state }) => !componentTools.has(name) && state !== 'done' && state !== 'failed'))
      break;
    if (!hasNewComponent || count === MAX_CALLS) {
      if (calls.length && reply.finishReason === 'tool-calls') yield { type: 'finish', reason: 'stop' };
      break;
    }
    sent.push({ type: 'step' });
    yield { type: 'step' };
  }
  if (intents.size || !extended) yield* job.intentChunks([...intents].join(', ') || 'text');
}

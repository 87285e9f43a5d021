import type { Chunk } from '../../core/chunk';
import { fieldsOf } from './graph-interrupts';

const STATES: [RegExp, string][] = [
  [/^(done|completed?|finished|success)$/i, 'done'],
  [/^(running|in[-_ ]?progress|active|executing)$/i, 'running'],
  [/^(failed|error)$/i, 'failed'],
  [/^(skipped|cancell?ed)$/i, 'skipped'],
];

function toTask(given: unknown) {
  const { title, content, description, name, state, status } = fieldsOf(given);
  const said = state ?? status;
  return {
    title: title ?? content ?? description ?? name ?? given,
    state: STATES.find(([pattern]) => typeof said === 'string' && pattern.test(said))?.[1] ?? 'pending',
  };
}

/** The built-in plan, from an agent's own list of tasks. Nothing, if `content` holds no such list. */
export function planChunks(id: string, content: unknown): Chunk[] {
  const { title, tasks, steps, todos } = fieldsOf(content);
  const list = [content, tasks, steps, todos].find(Array.isArray);
  return list ? [{ type: 'component', id, name: 'plan', props: { title, tasks: list.map(toTask) } }] : [];
}

/** LangChain's to-do middleware, which Deep Agents use, writes its whole plan with each call of one tool. */
export const planOfCall = (name: string, input: unknown) =>
  name === 'write_todos' ? planChunks(name, input) : [];

import type { Chunk } from '../../../core/chunk';
import { nest } from '../../shared/nest';
import { isFromModel } from './content';
import { createTranscript } from './transcript';
import type { GraphMessage } from './types';

/** Splits a namespace at its first `tools` node: the path of that task, and the path below it. */
const TOOL_TASK = /^((?:.*?\|)??tools:[^|]*)(?:\|(.*))?$/;

type Streamed = [message: GraphMessage, namespace: string];
type Reader = (...streamed: Streamed) => Chunk[];

interface Task {
  /** What it has streamed while its call is not known. */
  held: Streamed[];
  /** The calls that it has answered. */
  answered: string[];
  callId?: string;
  read?: Reader;
}

/** Reads the messages of one subagent, and those of its own subagents. */
function createReader(): Reader {
  const transcript = createTranscript(() => false);
  const subagents = createSubagents(transcript.openCallIds);
  return (message, namespace) => {
    const nested = subagents.read(message, namespace);
    const [, task, below] = TOOL_TASK.exec(namespace) ?? [];
    if (isFromModel(message) && !task) return [...nested, ...transcript.read(message, namespace)];
    if (message.type !== 'tool' || below) return nested;
    return [...nested, ...transcript.readResult(message)];
  };
}

/**
 * Nests what a subgraph in the `tools` node streams under the call that started it. The stream names the task and
 * not the call. So with several calls open, a task's messages wait until a result tells which call is its own.
 */
export function createSubagents(openCallIds: () => string[]) {
  const tasks = new Map<string, Task>();

  function findCall({ answered }: Task): string | undefined {
    // A task that ran several calls does not say which of them streamed what.
    if (answered.length) return answered.length === 1 ? answered[0] : undefined;
    const open = openCallIds().filter((id) => ![...tasks.values()].some(({ callId }) => callId === id));
    return open.length === 1 ? open[0] : undefined;
  }

  /** The chunks of every task whose call is known by now. */
  function flush(): Chunk[] {
    return [...tasks.values()].flatMap((task) => {
      if (!task.held.length || !(task.callId ??= findCall(task))) return [];
      const read = (task.read ??= createReader());
      return task.held
        .splice(0)
        .flatMap((streamed) => read(...streamed).map((chunk) => nest(chunk, task.callId)));
    });
  }

  return {
    flush,
    read(message: GraphMessage, namespace: string): Chunk[] {
      const [, path, below] = TOOL_TASK.exec(namespace) ?? [];
      if (!path) return flush();
      const task = tasks.get(path) ?? { held: [], answered: [] };
      tasks.set(path, task);
      if (below) task.held.push([message, below]);
      else if (message.tool_call_id) task.answered.push(message.tool_call_id);
      // More results of this task may follow.
      return below ? flush() : [];
    },
  };
}

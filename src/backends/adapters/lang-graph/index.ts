import type { Chunk } from '../../../core/chunk';
import type { ResumeOptions } from '../../../core/chat/resume-reply';
import type { Backend, SendOptions } from '../../../core/contract';
import { isTool } from '../../../core/history';
import type { FilePart, Message, ToolPart } from '../../../core/message';
import type { AgentOptions } from '../../shared/agent-options';
import { filesOf } from '../../shared/files';
import { editedInput } from '../../shared/graph-interrupts';
import { continuedReply } from '../../shared/history';
import { skipRefusedFiles } from '../../shared/skip-refused-files';
import { toBackend } from '../../shared/to-backend';
import { checkHttpOptions, requireText } from '../../transport/http/options';
import { delayUnloadError } from '../remote/delay-unload-error';
import { fingerprints, runDataOf, syncBranch } from './branch';
import { followRun } from './follow-run';
import { answersIn } from './pauses';
import { runDataChunk } from './read';
import { rejoin } from './rejoin';
import { canRetryStep } from './retry';
import { runFields } from './run-fields';
import { threadOnServer } from './server';
import type { RunData } from './types';
import { isStandIn, present } from './write';

export interface LangGraphOptions extends AgentOptions {
  /** The server's address, with no `/threads` at its end. */
  url: string;
  /** A graph's name in `langgraph.json`, or an assistant's id. */
  assistantId: string;
}

/** An answered placeholder is done, and an edited call shows the input that it runs with. */
function afterAnswer(call: ToolPart): Chunk[] {
  const { id, name, state, output } = call;
  if (state !== 'running') return [];
  if (isStandIn(call)) return [{ type: 'tool-result', id, output }];
  const input = editedInput(call);
  return input ? [{ type: 'tool-call', id, name, input, remote: true }] : [];
}

/** What a reply is told as its run begins: that its questions are answered, or what became of the user's files. */
async function openingFor(history: readonly Message[], reply: Message | undefined): Promise<Chunk[]> {
  if (reply) return reply.parts.filter(isTool).flatMap(afterAnswer);
  const questions = history.slice(history.findLastIndex(({ role }) => role === 'assistant') + 1);
  const files = await Promise.all(questions.flatMap(filesOf).map(present));
  const fileNotes = files.flatMap(({ note }) => note ?? []);
  return fileNotes.length ? [{ type: 'metadata', metadata: { fileNotes } }] : [];
}

async function* send(config: LangGraphOptions, history: readonly Message[], options: SendOptions) {
  const reply = continuedReply(history);
  const answers = answersIn(reply);
  if (answers?.endsReply) {
    yield runDataChunk({ ...runDataOf(reply), pauses: [] });
    yield { type: 'finish', reason: 'stop' } satisfies Chunk;
    return;
  }

  const fields = runFields(config, options);
  const opening = await openingFor(history, reply);
  const thread = threadOnServer(config, options);
  const latest = await thread.latest();
  const historyHash = fingerprints(history.filter((message) => message !== reply)).at(-1) ?? '';
  const retry = latest && canRetryStep(reply, historyHash, latest) ? latest : undefined;
  const resume = retry ? { input: null } : await answers?.toRun(thread, latest);
  const sync = resume ? undefined : await syncBranch(thread, history, latest);
  const input = { ...fields.input, messages: sync?.update };
  const run: RunData = {
    runId: await thread.start({ ...fields, ...(resume ?? { input, checkpoint_id: sync?.checkpointId }) }),
    checkpointId: (sync ?? retry ?? runDataOf(reply)).checkpointId,
    ...(retry && { isRetry: true }),
    firstPart: reply?.parts.length ?? 0,
    answered: [...(runDataOf(reply).answered ?? []), ...(answers?.ids ?? [])],
    historyHash,
  };
  yield* followRun({ thread, history, run, opening }, config, options);
}

/** A backend for a graph on a LangGraph server. */
export function langGraph<TurnOptions = unknown>(config: LangGraphOptions): Backend<TurnOptions> {
  checkHttpOptions('langGraph', config);
  requireText('langGraph', 'assistantId', config.assistantId, "a graph's name, or an assistant's id");
  const backend = toBackend<TurnOptions>(config, (history, options) =>
    delayUnloadError(
      skipRefusedFiles(history, (messages) => send(config, messages, options)),
      options.signal,
    ),
  );
  const resume = toBackend<TurnOptions>({ url: config.url }, (history, options: ResumeOptions) =>
    delayUnloadError(rejoin(config, history, options.reply, options), options.signal),
  );
  return Object.assign(backend, {
    resume: Object.assign(resume, { keepsCalls: true }),
    checkFile: async (file: FilePart) => (await present(file)).note,
  });
}

import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import type { Message, Part } from '../../../core/message';
import { mapParts, nestedIn } from '../../../core/nested-parts';
import { textOf } from '../../../core/to-message';
import type { AgentOptions } from '../../shared/agent-options';
import { nest } from '../../shared/nest';
import { runDataOf } from './branch';
import { followRun, isActive } from './follow-run';
import { threadOnServer } from './server';
import type { RunData } from './types';

/** Chunks that make a part again. A call comes as the server's, so that the app does not run it twice. */
function chunksOf(part: Part): Chunk[] {
  if (part.type !== 'tool') return [part];
  const { id, name, input, providerData, state, output, error } = part;
  const call: Chunk = { type: 'tool-call', id, name, input, providerData, remote: true };
  const work = nestedIn(part)
    .flatMap(chunksOf)
    .map((chunk) => nest(chunk, id));
  if (state === 'running') return [call, ...work];
  return [call, ...work, { type: 'tool-result', id, output, error, declined: state === 'declined' }];
}

/** The reload closed the calls that were running. */
const reopen = (part: Part): Part =>
  part.type === 'tool' && part.state === 'interrupted' ? { ...part, state: 'running' } : part;

/** Replays `reply`: the parts that it had before its latest run, and then that run. */
export async function* rejoin(
  config: AgentOptions,
  messages: readonly Message[],
  reply: Message | undefined,
  options: SendOptions,
): AsyncGenerator<Chunk> {
  const run = runDataOf(reply) as RunData;
  // A reply with `pauses` was cut short before its next run began.
  if (!reply || !run.runId || run.pauses) return;
  const thread = threadOnServer(config, options);
  const status = await thread.status(run.runId);
  if (!status) return;

  const parts = mapParts(reply.parts.slice(0, run.firstPart), reopen);
  const opening = parts.flatMap((part, index): Chunk[] => {
    const next = parts[index + 1];
    return next && next.step === part.step ? chunksOf(part) : [...chunksOf(part), { type: 'step' }];
  });
  const history = [...messages, { ...reply, parts, content: textOf(parts) }];
  /** What a retraction takes back although it is not this run's to take. */
  const earlier = [...opening];
  const held: Chunk[] = [{ type: 'metadata', metadata: reply.metadata }];
  for await (const chunk of followRun({ thread, history, run, opening }, config, options)) {
    held.push(chunk);
    if (typeof chunk === 'string') continue;
    if (chunk.type === 'replace') held.push(...earlier);
    if (chunk.type === 'tool-result' && parts.some(({ id }) => id === chunk.id)) earlier.push(chunk);
    // A run that is over may turn out to have failed. Until that is known, the stored text must stay.
    if (isActive(status)) yield* held.splice(0);
  }
  yield* held;
}

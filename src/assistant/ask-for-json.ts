import type { JsonSchema } from '../core/contract';
import { ChatError } from '../core/errors';
import type { Message } from '../core/message';
import { hasType, textIn, type Job } from './job';

/** A small model that is constrained to JSON can write white space without end. */
const MAX_LENGTH = 20_000;

/** Finds the object inside any code fence or prose that the model put around it. */
function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** Asks the model for one JSON object, unseen by the user. `object` is missing if the answer holds none. */
export async function askForJson<TurnOptions>(
  job: Job<TurnOptions>,
  messages: readonly Message[],
  responseSchema: JsonSchema | undefined,
): Promise<{ text: string; object?: Record<string, unknown> }> {
  let text = '';
  try {
    const options = { ...job.options, tools: undefined, components: undefined, responseSchema };
    for await (const chunk of job.backend(messages, options)) {
      text = (hasType(chunk, 'replace') ? '' : text) + textIn(chunk);
      if (text.length > MAX_LENGTH) break;
    }
  } catch (error) {
    // Not every server takes a schema, or every schema. The prompt asks for JSON too.
    const isRefused = error instanceof ChatError && (error.status === 400 || error.status === 422);
    if (responseSchema && isRefused) return askForJson(job, messages, undefined);
    throw error;
  }
  return { text, object: objectIn(text) };
}

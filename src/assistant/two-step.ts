import type { Chunk } from '../core/chunk';
import type { Declaration } from '../core/contract';
import { createId } from '../core/id';
import { isQuestion } from '../core/history';
import type { Message, Part } from '../core/message';
import { toMessage } from '../core/to-message';
import { askForJson } from './ask-for-json';
import { findSchemaError } from './find-schema-error';
import type { Job } from './job';
import { note, system } from './prompt';

/** Enough to tell what "yes, that one" means, and short enough to be quick. */
const QUESTIONS_TO_CLASSIFY = 3;

interface Intent extends Declaration {
  kind: 'tool' | 'component';
  label: string;
}

function describePart(part: Part): string | undefined {
  if (part.type === 'component')
    return `The user was shown ${part.name} with ${JSON.stringify(part.props ?? {})}.`;
  if (part.type !== 'tool') return undefined;
  const call = `The action ${part.name} with ${JSON.stringify(part.input ?? {})}`;
  if (part.state === 'done') return `${call} is done. Result: ${JSON.stringify(part.output ?? 'none')}`;
  if (part.state === 'failed') return `${call} failed: ${part.error}`;
  return `${call} was ${part.state === 'declined' ? 'declined by the user, and did not run' : 'interrupted'}.`;
}

/** Turns calls into notes. A model without tool calling would imitate calls that its own messages describe. */
function inPlainText(message: Message): Message[] {
  if (message.role !== 'assistant') return [message];
  const { id, content, status, metadata } = message;
  const textMessages = content ? [toMessage({ id, role: 'assistant', content, status, metadata })] : [];
  return [...textMessages, ...message.parts.flatMap((part) => describePart(part) ?? []).map(note)];
}

function describeIntent({ label, description, examples = [] }: Intent): string {
  const samples = examples.map((example) => JSON.stringify(example)).join(', ');
  return `- "${label}": ${description}${samples && ` For example: ${samples}`}`;
}

/** The chosen intent, `'text'`, or nothing if the answer names none of them. */
async function classify<TurnOptions>(job: Job<TurnOptions>, intents: readonly Intent[]) {
  const prompt = system(
    "Decide what the user's last message asks for. Do not answer it. The choices:",
    ['- "text": a question, small talk, or anything not listed below.', ...intents.map(describeIntent)].join(
      '\n',
    ),
    'Reply with JSON only: {"intent": "<one of the choices>"}',
  );
  const labels = ['text', ...intents.map(({ label }) => label)];
  const properties = { intent: { type: 'string', enum: labels } };
  const schema = { type: 'object', properties, required: ['intent'], additionalProperties: false };
  const oldest = job.history.filter(isQuestion).at(-QUESTIONS_TO_CLASSIFY - 1);
  const recent = job.history.slice(oldest ? job.history.indexOf(oldest) + 1 : 0);

  const { object, text } = await askForJson(job, [prompt, ...recent], schema);
  const answer = String(object?.intent ?? text)
    .replace(/[\s"'`.]/g, '')
    .toLowerCase();
  if (answer === 'text') return answer;
  const named = (field: 'label' | 'name') => intents.find((intent) => intent[field].toLowerCase() === answer);
  return intents.find(({ label }) => label === object?.intent) ?? named('label') ?? named('name');
}

async function askForInput<TurnOptions>(job: Job<TurnOptions>, { name, description, schema }: Intent) {
  const { type, properties, additionalProperties, description: _, ...rules } = schema;
  const takesNothing = !Object.keys({ ...(properties as object), ...rules }).length && !additionalProperties;
  if (takesNothing) return {};
  const prompt = system(
    job.instructions,
    `The user's last message calls for ${name}: ${description}`,
    `Reply with one JSON object and nothing else. Take its values from what you have been told. Its JSON Schema:\n${JSON.stringify(schema)}`,
  );
  const { object } = await askForJson(job, [prompt, ...job.history], schema);
  return object && !findSchemaError(object, schema) ? object : undefined;
}

/** Chooses in one short call and fills in the choice in another, for models too small to do both at once. */
export async function* routeInTwoSteps<TurnOptions>(given: Job<TurnOptions>): AsyncGenerator<Chunk> {
  const job = { ...given, history: given.history.flatMap(inPlainText) };
  const { tools = [], components = [], ...options } = job.options;
  const as = (kind: Intent['kind']) => (item: Declaration) => ({
    ...item,
    kind,
    label: `${kind}:${item.name}`,
  });
  const intents = [...tools.map(as('tool')), ...components.map(as('component'))];
  let extraInstruction: string | undefined;

  if (given.history.at(-1)?.role === 'assistant') {
    extraInstruction = 'Tell the user briefly how the latest action went.';
  } else {
    const intent = intents.length ? await classify(job, intents) : 'text';
    if (typeof intent !== 'object') {
      yield* job.intentChunks(intent ?? 'text (no clear intent)');
    } else {
      const { kind, name } = intent;
      const input = await askForInput(job, intent);
      yield* job.intentChunks(input ? `${kind}: ${name}` : `text (bad JSON for ${name})`);
      if (input) {
        const id = `call_${createId()}`;
        yield kind === 'tool'
          ? { type: 'tool-call', id, name, input }
          : { type: kind, id, name, props: input };
        yield { type: 'finish', reason: kind === 'tool' ? 'tool-calls' : 'stop' };
        return;
      }
      extraInstruction = `You could not work out the details for ${name}, so nothing was done. Ask for what is missing.`;
    }
  }
  yield* job.backend([system(job.instructions, extraInstruction), ...job.history], options);
}

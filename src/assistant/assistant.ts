import { isQuestion } from '../core/history';
import type { Chunk } from '../core/chunk';
import type { Backend, SendMessage } from '../core/contract';
import { toMessage } from '../core/to-message';
import { hasType, withTotalUsage, textIn } from './job';
import { createSearch, type Article, type Passage } from './knowledge';
import { routeNatively } from './native';
import { DEFAULT_PERSONA, describePassages, withContext } from './prompt';
import { routeInTwoSteps } from './two-step';

export interface AssistantOptions<TurnOptions = unknown> {
  /** The model: an adapter such as `ollama()`, or a generator of your own. */
  backend: SendMessage<TurnOptions>;
  /** Who the assistant is and how it should answer. */
  persona?: string;
  /** What it can look up. The three passages that best match each question go into the prompt. */
  knowledge?: readonly Article[];
  /** How it picks a tool or component: by the model's own tool calling (the default), or in two plain calls. */
  routing?: 'native' | 'two-step';
  /** Puts the chosen intent in the reply's `metadata.intent`, which is shown as a badge. */
  debug?: boolean;
}

const ROUTERS = { native: routeNatively, 'two-step': routeInTwoSteps };
const EXCERPT_LENGTH = 200;

function toSource({ article, title, url, content }: Passage): Chunk {
  const characters = [...content];
  const excerpt =
    characters.length > EXCERPT_LENGTH ? `${characters.slice(0, EXCERPT_LENGTH).join('')}…` : content;
  return { type: 'source', id: `knowledge-${article}`, title, excerpt, ...(url && { url }) };
}

/** Wraps a model into an in-app helper that knows your content and can use the app's tools and components. */
export function assistant<TurnOptions = unknown>(
  config: AssistantOptions<TurnOptions>,
): Backend<TurnOptions> {
  const { backend, persona = DEFAULT_PERSONA, knowledge = [], routing = 'native', debug } = config;
  if (typeof backend !== 'function') {
    throw new TypeError(
      'assistant() needs `backend`: a model adapter such as ollama(), or an async generator.',
    );
  }
  if (!Object.hasOwn(ROUTERS, routing)) {
    throw new TypeError(`\`routing\` must be "native" or "two-step", not ${JSON.stringify(routing)}.`);
  }
  const search = createSearch(knowledge);
  const intentChunks = (intent: string): Chunk[] =>
    debug ? [{ type: 'metadata', metadata: { intent } }] : [];

  const send: Backend<TurnOptions> = async function* (inputs, { context, ...options }) {
    const messages = inputs.map(toMessage);
    const [question = '', previous = ''] = messages
      .filter(isQuestion)
      .reverse()
      .map(({ content, label = '' }) => `${label} ${content}`);
    const found = search(question);
    // "And how much is it?" matches nothing, but is still about what was found last time.
    const passages = found.length ? found : search(previous);
    const instructions = [persona, describePassages(passages)].filter(Boolean).join('\n\n');
    const model = withTotalUsage(backend);
    const job = {
      backend: model.send,
      instructions,
      history: withContext(messages, context),
      options,
      intentChunks,
    };

    let answered = false;
    for await (const chunk of ROUTERS[routing](job)) {
      answered ||= textIn(chunk) !== '';
      yield hasType(chunk, 'finish') ? { ...chunk, usage: model.usage() } : chunk;
    }
    const articles = found.filter(
      (passage) => passage === found.find(({ article }) => article === passage.article),
    );
    if (answered) yield* articles.map(toSource);
  };
  // Whatever else the backend carries, such as `connect` and `updateContact`, is passed on.
  // `resume` is left out: it would replay one model call, and a reply may be made of several.
  const { resume, ...extras } = backend;
  return Object.assign(send, extras);
}

import { MAX_CITATIONS } from '../core/citations/add-citation';
import type { Identity, SendOptions } from '../core/contract';
import type { Message, MessageInput, Part } from '../core/message';
import { MAX_NESTING } from '../core/nested-parts';
import { textOf, toMessage } from '../core/to-message';
import { RequestError } from './errors';
import { anything, byType, flag, listOf, number, oneOf, record, shape, text, type Check } from './shape';

const MAX_PARTS = 2_000;
const MAX_DECLARATIONS = 256;

/** For a field that the chat stores unchecked from a chunk. Refusing it would fail every later turn. */
const orDropped =
  (check: Check): Check =>
  (value, path) => {
    try {
      return check(value, path);
    } catch {
      return undefined;
    }
  };

const partOf = (required: Record<string, Check>, optional?: Record<string, Check>) =>
  shape(required, {
    ...(!required.id && { id: orDropped(text) }),
    step: orDropped(number),
    providerData: orDropped(record),
    ...optional,
  });

const toolState = oneOf(
  ...['streaming-input', 'pending', 'awaiting-approval', 'awaiting-input'],
  ...['running', 'done', 'failed', 'declined', 'interrupted'],
);

function partShape(depth = 0): Check {
  const citation = shape({ sourceId: text, offset: number }, { excerpt: text });
  const approval = shape({ id: text }, { message: text, approved: flag });
  const app = shape({ resourceUri: text }, { server: text, result: anything, startupCalls: anything });
  const nested: Record<string, Check> =
    depth < MAX_NESTING ? { parts: listOf(partShape(depth + 1), MAX_PARTS) } : {};
  return byType({
    text: partOf({ text }, { citations: orDropped(listOf(citation, MAX_CITATIONS)) }),
    reasoning: partOf({ text }, { duration: number }),
    tool: partOf(
      { id: text, name: text, state: toolState },
      {
        input: anything,
        output: anything,
        error: text,
        remote: flag,
        approval: orDropped(approval),
        app: orDropped(app),
        ...nested,
      },
    ),
    component: partOf({ name: text }, { props: anything }),
    source: partOf({}, { url: text, title: text, excerpt: text }),
    file: partOf({}, { url: text, name: text, mimeType: text, size: orDropped(number) }),
  });
}

function messageShape(): Check {
  const part = partShape();
  const labelled = shape({ label: text, value: text });
  const choice: Check = (value, path) => (typeof value === 'string' ? value : labelled(value, path));
  // `author` is left out: a browser must not speak as a named agent.
  return shape(
    { role: oneOf('user', 'assistant', 'system') },
    {
      id: text,
      content: text,
      parts: listOf(part, MAX_PARTS),
      status: oneOf('queued', 'streaming', 'paused', 'complete', 'stopped', 'interrupted', 'error'),
      createdAt: number,
      choices: listOf(choice, MAX_PARTS),
      label: text,
      hidden: flag,
      lang: text,
      receipt: oneOf('delivered', 'read'),
      metadata: record,
      providerData: record,
    },
  );
}

/** Builds a message from a browser's input. A system message becomes a hidden user message. */
function sanitizeMessage(input: Partial<MessageInput> & Pick<Message, 'role'>, index: number): Message {
  const { role, content, parts: given } = input;
  if (content === undefined && !given)
    throw new RequestError(`\`messages[${index}]\` needs \`content\` or \`parts\`.`);
  let parts: readonly Part[] = given ?? [];
  if (content && !textOf(parts)) parts = [{ type: 'text', text: content }, ...parts];
  // The two must agree, or a check of `content` could be bypassed through `parts`.
  const message = toMessage({ ...input, parts, content: textOf(parts) });
  return role === 'system' ? { ...message, role: 'user', hidden: true } : message;
}

/** What the browser says of itself. None of it has been checked. */
export interface Claims extends Pick<SendOptions, 'consent' | 'threadId'> {
  /** It never has `verified`, so passing it on cannot mark anyone as verified. */
  identity?: Omit<Identity, 'verified'>;
  /** What the browser offers for a verified identity. Check it, and take the address from it. */
  proof?: string;
}

const person = { id: text, name: text, email: text, phone: text, company: text, attributes: record };
const checkClaims = shape(
  {},
  {
    threadId: text,
    identity: shape({}, { ...person, verified: shape({ proof: text }) }),
    consent: shape({ version: text, grantedAt: number }),
  },
);

export function parseClaims(body: unknown): Claims {
  const { identity: given, ...claims } = checkClaims(body, '') as Pick<
    SendOptions,
    'identity' | 'consent' | 'threadId'
  >;
  if (!given) return claims;
  const { verified, ...identity } = given;
  return { ...claims, identity, ...(verified && { proof: verified.proof }) };
}

export type Turn = Omit<SendOptions, 'signal' | 'session' | 'identity'> & { messages: Message[] };

export function createTurnParser(maxMessages: number): (body: unknown) => Turn {
  const declarations = listOf(
    shape({ name: text, description: text, schema: record }, { examples: listOf(text, MAX_DECLARATIONS) }),
    MAX_DECLARATIONS,
  );
  const check = shape(
    { messages: listOf(messageShape(), maxMessages, 'Send less history, or raise `maxMessages`') },
    {
      threadId: text,
      context: record,
      consent: shape({ version: text, grantedAt: number }),
      tools: declarations,
      components: declarations,
      responseSchema: record,
      options: anything,
    },
  );
  return (body) => {
    const turn = check(body, '') as Turn;
    if (!turn.messages.length) throw new RequestError('`messages` must hold at least one message.');
    return { ...turn, messages: turn.messages.map(sanitizeMessage) };
  };
}

import { warn } from '../../core/dev';
import { describeThrown } from '../../core/errors';
import type { Message, MessageInput, Part } from '../../core/message';
import { nestedIn } from '../../core/nested-parts';
import { toMessage } from '../../core/to-message';

/** The handlers take 64 levels, counting the request around a part. */
const MAX_DEPTH = 56;

const isDeeperThan = (value: unknown, depth: number): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (!depth || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1)));

/** Half a surrogate pair is left by a cut in an emoji, and many servers' JSON parsers refuse it. */
const wellFormed = (text: string) => text.replace(/\p{Surrogate}/gu, '\ufffd');

function sendableValue(value: unknown, maxDepth: number): unknown {
  const json = JSON.stringify(value) ?? '';
  if (isDeeperThan(value, maxDepth)) return json;
  // JSON escapes a surrogate only when it stands alone. The first choice skips an escaped backslash.
  const repaired = json.replace(/(\\\\)|\\ud[89a-f]../g, (_, backslash?: string) => backslash ?? '\ufffd');
  return repaired === json ? value : JSON.parse(repaired);
}

function sendablePart(part: Part, maxDepth = MAX_DEPTH): Part {
  // `timing` is only for the interface.
  const sent = Object.entries(part).filter(([key]) => key !== 'timing');
  const fields = sent.map(([key, value]: [string, unknown]) => {
    // Each level of nested work takes two of JSON: a list, and a part.
    if (key === 'parts') return [key, nestedIn(part).map((each) => sendablePart(each, maxDepth - 2))];
    try {
      return [key, typeof value === 'string' ? wellFormed(value) : sendableValue(value, maxDepth)];
    } catch (error) {
      const name = 'name' in part ? part.name : part.type;
      warn(`The ${key} of "${name}" was not sent. Use plain JSON data. ${describeThrown(error)}`);
      return [key, key === 'output' ? 'The call ran, but its result could not be sent.' : undefined];
    }
  });
  return Object.fromEntries(fields) as Part;
}

/** A complete message that any server can parse. One that it could not would fail every later turn. */
export function toSendable(input: MessageInput): Message {
  const message = toMessage(input);
  return {
    ...message,
    content: wellFormed(message.content),
    parts: message.parts.map((part) => sendablePart(part)),
  };
}

import type { LiveEvent, MessageChanges } from './contract';
import { isAuthor, isLanguageTag, isOptionalText, isPart, isReceipt, isRecord } from './message-fields';
import { isChoice } from './turn/validate-chunk';

const CHANGES: Record<keyof MessageChanges, (value: unknown) => boolean> = {
  content: (value) => typeof value === 'string',
  parts: (value) => Array.isArray(value) && value.every(isPart),
  choices: (value) => Array.isArray(value) && value.every(isChoice),
  author: isAuthor,
  lang: isLanguageTag,
  metadata: isRecord,
  hidden: (value) => typeof value === 'boolean',
};

/** Only the fields that an update may change. */
export const knownChanges = (changes: object): MessageChanges =>
  Object.fromEntries(
    Object.entries(changes).filter(([name, value]) => Object.hasOwn(CHANGES, name) && value != null),
  );

export const CHANGE_NAMES = /* @__PURE__ */ Object.keys(CHANGES);

/** The name of a field whose new value is malformed, if there is one. */
export const findBadChange = (changes: object) =>
  Object.entries(knownChanges(changes)).find(
    ([name, value]) => !CHANGES[name as keyof MessageChanges](value),
  )?.[0];

type Fields = Record<string, unknown>;

/** Each gives what its type of event lacks, if anything. */
const CHECKS: Record<LiveEvent['type'], (event: Fields) => string | false> = {
  typing: ({ author, isTyping }) =>
    !(isAuthor(author ?? {}) && typeof (isTyping ?? true) === 'boolean') &&
    'any `author` as { name }, and any `isTyping` as true or false',
  receipt: ({ messageId, receipt }) =>
    !(typeof messageId === 'string' && isReceipt(receipt)) &&
    'a `messageId`, and `receipt` as "delivered" or "read"',
  update({ messageId, changes }) {
    if (typeof messageId !== 'string' || !isRecord(changes))
      return 'a `messageId`, and `changes` as an object';
    const bad = findBadChange(changes);
    return bad ? `\`changes.${bad}\` in the form that a message has it` : false;
  },
  handover: ({ recipient }) =>
    recipient !== 'assistant' && recipient !== 'person' && '`recipient` as "assistant" or "person"',
};

/** Goes by the type alone. `findEventFault` checks the rest. */
export const isLiveEvent = (value: unknown): value is LiveEvent =>
  isRecord(value) && typeof value.type === 'string' && Object.hasOwn(CHECKS, value.type);

/** Says what is wrong with an event, if anything is. */
export function findEventFault(event: unknown): string | undefined {
  if (!isLiveEvent(event)) return `An event's \`type\` must be one of: ${Object.keys(CHECKS).join(', ')}.`;
  const lacks = isOptionalText(event.threadId) ? CHECKS[event.type](event) : 'any `threadId` as a string';
  return lacks ? `The ${event.type} event needs ${lacks}.` : undefined;
}

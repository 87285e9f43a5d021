// Checks for the fields of a message that come off the wire.
import { warn } from './dev';
import type { Message } from './message';

type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isOptionalText = (value: unknown) => value == null || typeof value === 'string';

export const isPart = (part: unknown): boolean =>
  isRecord(part) &&
  typeof part.type === 'string' &&
  isOptionalText(part.text) &&
  (!Array.isArray(part.parts) || part.parts.every(isPart));

export const isAuthor = (author: unknown) =>
  isRecord(author) &&
  [author.name, author.avatar].every(isOptionalText) &&
  typeof (author.human ?? false) === 'boolean';

export const isLanguageTag = (lang: unknown) =>
  typeof lang === 'string' && /^[a-z]{2,8}(-[a-z\d]{1,8}){0,7}$/i.test(lang);

export const isReceipt = (receipt: unknown) => receipt === 'delivered' || receipt === 'read';

const DETAILS = {
  author: [isAuthor, '{ name?, avatar?, human? }'],
  lang: [isLanguageTag, 'a language tag, such as "fr" or "pt-BR"'],
  receipt: [isReceipt, '"delivered" or "read"'],
} as const;

/** Those of these fields that are given and valid. A bad one must not cost the user the text that it came with. */
export function validDetails(given: Partial<Record<keyof typeof DETAILS, unknown>>) {
  const valid = Object.entries(given).filter(([name, value]) => {
    const [isValid, expected] = DETAILS[name as keyof typeof DETAILS];
    if (value != null && !isValid(value)) warn(`Skipped a message's \`${name}\`: it must be ${expected}.`);
    return isValid(value);
  });
  return Object.fromEntries(valid) as Pick<Message, keyof typeof DETAILS>;
}

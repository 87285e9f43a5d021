import { kebabCase } from '../../react/styling/token-style';
import { CHOICES } from './choices';
import { parseLength, parseOffset } from './lengths';
import type { EmbedOptions } from './types';

type Values = Record<string, unknown>;

/** How to read an option that may have come as an attribute. */
interface TextFormat {
  /** Returns `undefined` for text that it does not accept. */
  parse?: (text: string, options: Values) => unknown;
  acceptsJson?: boolean;
  /** Runs next, and on a script's value too. Returns `undefined` for one that it does not accept. */
  check?: (value: unknown) => unknown;
  /** For the error message. */
  expected: string;
  fallback?: unknown;
}

const NUMBERS = {
  maxMessageLength: { fallback: 4096, min: 1, max: 1_000_000 },
  maxReplyLength: { fallback: 100_000, min: 1, max: 10_000_000 },
  maxRounds: { fallback: 10, min: 1, max: 1000 },
  sendInterval: { fallback: 500, min: 0, max: 60_000 },
  timeout: { fallback: 30_000, min: 1000, max: 300_000 },
};

const parseList = (text: string, separator: string) =>
  text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

function parseFlag(text: string): boolean | undefined {
  if (text === '' || text === 'true') return true;
  if (text === 'false') return false;
}

function parseConsent(text: string, { privacyUrl }: Values) {
  const flag = parseFlag(text);
  return flag === false ? false : { version: flag ? '1' : text, privacyUrl };
}

function parseIdentity(text: string) {
  const fields = parseList(text, ',');
  const areKnown = fields.every((field) => ['name', 'email', 'phone', 'company'].includes(field));
  return parseFlag(text) ?? (areKnown ? { fields } : undefined);
}

const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && !!value && !Array.isArray(value);

const isAuthor = ([role, author = {}]: [string, unknown]) =>
  /^(assistant|user)$/.test(role) && isRecord(author) && typeof (author.name ?? '') === 'string';

const FLAG: TextFormat = { parse: parseFlag, expected: 'true, false' };
const FLAG_OR_JSON: TextFormat = { parse: parseFlag, acceptsJson: true, expected: 'true, false, or JSON' };
const JSON_ONLY: TextFormat = { acceptsJson: true, expected: 'JSON' };
const LENGTH: TextFormat = { parse: String, check: parseLength, expected: 'pixels, or a CSS length' };
const SCRIPT_ONLY: TextFormat = { expected: 'Confab.init' };

const TEXT_FORMATS: Record<string, TextFormat> = {
  suggestions: { parse: (text) => parseList(text, '|'), acceptsJson: true, expected: 'One | Two, or JSON' },
  // A gate that is misspelt stays shut.
  consent: {
    parse: parseConsent,
    acceptsJson: true,
    expected: 'the version of your policy, or JSON',
    fallback: { version: '1' },
  },
  identity: {
    parse: parseIdentity,
    acceptsJson: true,
    expected: 'true, false, a list of name, email, phone, company, or JSON',
    fallback: true,
  },
  attachments: FLAG_OR_JSON,
  disclosure: { parse: (text) => parseFlag(text) && {}, acceptsJson: true, expected: 'false, or JSON' },
  allowedImageHosts: { parse: (text) => parseList(text, ','), expected: 'a list of hosts' },
  width: LENGTH,
  height: LENGTH,
  offset: { parse: String, acceptsJson: true, check: parseOffset, expected: 'one length, or x and y' },
  icon: {
    parse: String,
    check: (icon) => (typeof icon === 'string' && /^[^<]*$|^data:image/.test(icon) ? icon : undefined),
    expected: "an image's address",
  },
  authors: {
    acceptsJson: true,
    check: (authors) => (isRecord(authors) && Object.entries(authors).every(isAuthor) ? authors : undefined),
    expected: '{"assistant":{"name":"…"},"user":{"avatar":"…"}}',
  },
  turnOptions: {
    acceptsJson: true,
    check: (value) => (isRecord(value) ? value : undefined),
    expected: 'a JSON object',
  },
  header: FLAG,
  centered: FLAG,
  resizable: FLAG,
  maximizable: FLAG,
  feedback: FLAG,
  groupMessages: FLAG,
  dayDividers: FLAG,
  citations: FLAG,
  steps: FLAG,
  highlight: FLAG,
  math: FLAG_OR_JSON,
  diagrams: FLAG,
  history: FLAG,
  messageActions: FLAG_OR_JSON,
  dictation: FLAG,
  quote: FLAG,
  readAloud: FLAG,
  defaultOpen: FLAG,
  allowPrivateEndpoint: FLAG,
  shadow: FLAG,
  headers: JSON_ONLY,
  context: JSON_ONLY,
  labels: JSON_ONLY,
  initialMessages: JSON_ONLY,
  mentions: JSON_ONLY,
  models: JSON_ONLY,
  sendMessage: SCRIPT_ONLY,
  commands: SCRIPT_ONLY,
  tools: SCRIPT_ONLY,
  components: SCRIPT_ONLY,
  tokens: SCRIPT_ONLY,
};

function parseText(text: string, { parse, acceptsJson }: TextFormat, options: Values): unknown {
  if (!acceptsJson || !/^\s*[[{]/.test(text)) return parse?.(text, options);
  try {
    return JSON.parse(text) as unknown;
  } catch {
    return undefined;
  }
}

function isLanguage(tag: string): boolean {
  try {
    return /^\w{2,3}$/.test(new Intl.Locale(tag.replaceAll('_', '-')).language);
  } catch {
    return false;
  }
}

export const describeWrongValue = (name: string, value: unknown, expected: string) =>
  `${kebabCase(name)} cannot be "${value}". Use ${expected}.`;

/** Parses attributes' text and fills in the defaults. A wrong value is logged, and its default applies. */
export function parseOptions(given: EmbedOptions, log: (message: string) => void): EmbedOptions {
  const options: Values = { ...given };

  function reject(name: string, expected: string, fallback?: unknown) {
    log(describeWrongValue(name, given[name as keyof EmbedOptions], expected));
    options[name] = fallback;
  }

  if (given.models) options.composerLayout ??= 'stacked';
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    options[name] ??= choices[0];
    // A guess at the protocol could send messages astray, so a wrong one is left for validateOptions.
    if (name !== 'protocol' && !choices.includes(options[name])) reject(name, choices.join(', '), choices[0]);
  }
  for (const [name, format] of Object.entries(TEXT_FORMATS)) {
    // A script may clear an option with null.
    const value = (options[name] ??= undefined);
    if (value === undefined) continue;
    const parsed = typeof value === 'string' ? parseText(value, format, options) : value;
    options[name] = format.check ? format.check(parsed) : parsed;
    if (options[name] === undefined) reject(name, format.expected, format.fallback);
  }
  for (const [name, { fallback, min, max }] of Object.entries(NUMBERS)) {
    const value = Number(options[name] ?? fallback);
    if (value >= min && value <= max) options[name] = value;
    else reject(name, `${min} to ${max}`, fallback);
  }
  if (given.locale && !isLanguage(given.locale)) reject('locale', 'a language tag, such as de or pt-BR');
  return options;
}

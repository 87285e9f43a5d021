import { kebabCase } from '../../react/styling/token-style';
import { CHOICES } from './choices';
import { checkAddress } from './check-address';
import { misspellings } from './misspellings';
import type { EmbedOptions } from './types';

type Parse = (text: string, options: Record<string, unknown>) => unknown;

/** The default, the least and the most. */
const NUMBERS = {
  maxMessageLength: [4096, 1, 1e6],
  maxReplyLength: [1e5, 1, 1e7],
  sendInterval: [500, 0, 6e4],
  timeout: [3e4, 1e3, 3e5],
} as const;

const listOf = (text: string, separator: string) =>
  text.split(separator).flatMap((item) => item.trim() || []);
const flag = (text: string) => (text === 'false' ? false : !text || text === 'true' ? true : undefined);
const nothing = () => undefined;

const consent: Parse = (text, { privacyUrl }) =>
  flag(text) !== false && { version: flag(text) ? '1' : text, privacyUrl };

function identity(text: string) {
  const fields = listOf(text, ',');
  return (
    flag(text) ??
    (fields.every((field) => /^(name|email|phone|company)$/.test(field)) ? { fields } : undefined)
  );
}

/** For an option that came as an attribute: how to read it if it is not JSON, and what it accepts. */
const TEXTS: Record<string, [Parse, string]> = {
  suggestions: [(text) => listOf(text, '|'), 'One | Two, or JSON'],
  consent: [consent, 'the version of your policy, or JSON'],
  identity: [identity, 'true, false, a list of name, email, phone, company, or JSON'],
  attachments: [flag, 'true, false, or JSON'],
  disclosure: [(text) => flag(text) && {}, 'false, or JSON'],
  allowedImageHosts: [(text) => listOf(text, ','), 'a list of hosts'],
  ...Object.fromEntries(
    ['history', 'messageActions', 'dictation', 'defaultOpen', 'allowPrivateEndpoint', 'shadow'].map(
      (name) => [name, [flag, 'true, false']],
    ),
  ),
  ...Object.fromEntries(
    ['headers', 'context', 'labels', 'initialMessages'].map((name) => [name, [nothing, 'JSON']]),
  ),
  ...Object.fromEntries(
    ['sendMessage', 'tools', 'components', 'tokens'].map((name) => [name, [nothing, 'Confab.init']]),
  ),
};

/** A gate that is misspelt stays shut. */
const FALLBACKS: Record<string, unknown> = { consent: { version: '1' }, identity: true };

function read(text: string, [parse, accepted]: [Parse, string], options: Record<string, unknown>): unknown {
  if (!accepted.endsWith('JSON') || !/^\s*[[{]/.test(text)) return parse(text, options);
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

/**
 * The options parsed, and with their defaults. A wrong value is logged, unless it is in `logged`, and gives
 * way to the default. It throws where a guess could send the user's words astray.
 */
export function validateOptions(given: EmbedOptions, logged: Set<string>, listeners?: object): EmbedOptions {
  const options: Record<string, unknown> = { ...given };
  function log(message: string) {
    if (!logged.has(message)) console.error(`[confab] ${message}`);
    logged.add(message);
  }
  misspellings(given, listeners).forEach(log);

  function refuse(name: string, accepted: string, fallback?: unknown) {
    const message = `${kebabCase(name)} cannot be "${given[name as keyof EmbedOptions]}". Use ${accepted}.`;
    if (name === 'protocol') throw new TypeError(message);
    log(message);
    options[name] = fallback;
  }

  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    if (!choices.includes((options[name] ??= choices[0]))) refuse(name, choices.join(', '), choices[0]);
  }
  for (const [name, reader] of Object.entries(TEXTS)) {
    const text = options[name];
    if (typeof text === 'string' && (options[name] = read(text, reader, options)) === undefined)
      refuse(name, reader[1], FALLBACKS[name]);
  }
  for (const [name, [fallback, least, most]] of Object.entries(NUMBERS)) {
    const value = (options[name] = Number(options[name] ?? fallback));
    if (!(value >= least && value <= most)) refuse(name, `${least} to ${most}`, fallback);
  }
  if (given.locale && !isLanguage(given.locale)) refuse('locale', 'a language tag, such as de or pt-BR');

  const { endpoint, sendMessage, frameUrl, sessionUrl, contactUrl, allowPrivateEndpoint } =
    options as EmbedOptions;
  if (!endpoint && !sendMessage)
    throw new TypeError(
      'endpoint is missing. Set data-endpoint to the address that takes messages, or give sendMessage.',
    );
  const { sendUrl, verifyUrl } = Object(Object(options.identity).verify) as Record<string, string>;
  const { upload } = Object(options.attachments) as Record<string, string>;
  for (const [name, address] of Object.entries({
    endpoint,
    frameUrl,
    sessionUrl,
    contactUrl,
    sendUrl,
    verifyUrl,
    upload,
  })) {
    const fault = address && checkAddress(address, location.href, allowPrivateEndpoint, document.baseURI);
    if (fault) throw new TypeError(`${kebabCase(name)} ${fault}.`);
  }
  return options;
}

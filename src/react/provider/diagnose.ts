// Warnings about mistakes that fail silently.
import { isDevelopment, warn } from '../../core/dev';
import type { MessageInput, Part } from '../../core/message';
import { en } from '../../i18n/en';
import type { Renderers } from './renderers';
import type { SettingsProps } from './settings';
import { ICON_NAMES } from '../styling/icon-names';
import { tokenStyle } from '../styling/token-style';
import { TOKEN_VARIABLES } from '../styling/tokens.generated';

declare const process: { env: { NODE_ENV?: string } };

const warned = new Set<string>();

function warnOnce(advice: string) {
  if (!warned.has(advice)) warn(advice);
  warned.add(advice);
}

function checkStylesheet() {
  const element = document.querySelector('[data-confab]');
  // Test DOMs lay nothing out, and have no use for the sheet.
  if (!element || !document.documentElement.clientWidth) return;
  if (!getComputedStyle(element).getPropertyValue('--_confab-ink-max'))
    warnOnce("The stylesheet is missing. Add: import 'confab-ui/styles.css';");
}

const CHOICES = {
  theme: ['light', 'dark', 'auto'],
  density: ['comfortable', 'compact', 'tight'],
  replyStyle: ['bubble', 'document'],
  showActions: ['hover', 'last', 'always'],
} satisfies { [Name in keyof SettingsProps]: SettingsProps[Name][] };

const RENDERERS: (keyof Renderers)[] = ['tools', 'parts', 'app', 'citation', 'row', 'header', 'composer'];
const PART_TYPES: Part['type'][] = ['text', 'reasoning', 'tool', 'component', 'source', 'file'];

const oneOf = (names: readonly string[]) => `"${names.slice(0, -1).join('", "')}" or "${names.at(-1)}"`;

function checkChoices(settings: SettingsProps): void {
  for (const [name, choices] of Object.entries<string[]>(CHOICES)) {
    const value = settings[name as keyof typeof CHOICES];
    if (value && !choices.includes(value)) warnOnce(`\`${name}\` is ${oneOf(choices)}, not "${value}".`);
  }
}

function checkKeys(prop: string, given: object | undefined, known: readonly string[]): void {
  for (const key of Object.keys(given ?? {}))
    if (!known.includes(key)) warnOnce(`\`${prop}\` has no "${key}". Use ${oneOf(known)}.`);
}

function checkLabels(labels: SettingsProps['labels']): void {
  for (const key of Object.keys(labels ?? {}))
    if (!(key in en)) warnOnce(`\`labels\` has no "${key}". The names are the keys of the \`Labels\` type.`);
}

function checkTokens(tokens: SettingsProps['tokens']): void {
  for (const [variable, value] of Object.entries(tokenStyle(tokens ?? {}))) {
    if (!TOKEN_VARIABLES.includes(variable))
      warnOnce(
        `\`tokens\` sets ${variable}, which does not exist. Tokens come in groups, as in { color: { primary: value } }.`,
      );
    else if (variable.includes('-color-') && globalThis.CSS?.supports?.('color', value) === false)
      warnOnce(`\`tokens\` sets ${variable} to "${value}", which is not a CSS colour.`);
  }
}

function checkSettings(settings: SettingsProps): void {
  checkChoices(settings);
  checkKeys('icons', settings.icons, ICON_NAMES);
  checkKeys('renderers', settings.renderers, RENDERERS);
  checkKeys('renderers.parts', settings.renderers?.parts, PART_TYPES);
  checkLabels(settings.labels);
  checkTokens(settings.tokens);
  if (document.readyState === 'complete') checkStylesheet();
  else window.addEventListener('load', checkStylesheet, { once: true });
}

/** The AI SDK's messages also have `role` and `parts`, so their text shows and the rest would vanish. */
export function diagnoseMessage({ parts }: MessageInput): void {
  if (!isDevelopment() || process.env.NODE_ENV === 'production') return;
  if (parts?.some((part) => /^((tool|source|data)-|dynamic-tool$|step-start$)/.test(part?.type)))
    warnOnce(
      'A message has AI SDK parts, which are not drawn. Use useAiSdkChat() or fromUIMessages() from confab-ui/ai-sdk.',
    );
}

export function diagnose(settings: SettingsProps): void {
  // The second test lets a bundler drop this file in production. The first says that `process` can be read.
  if (isDevelopment() && process.env.NODE_ENV !== 'production') checkSettings(settings);
}

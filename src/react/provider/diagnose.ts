// Warnings about mistakes that fail silently.
import { isDevelopment, warn } from '../../core/dev';
import type { SettingsProps } from './settings';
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

function checkSettings({ theme, density, tokens }: SettingsProps): void {
  if (theme && !['light', 'dark', 'auto'].includes(theme))
    warnOnce(`\`theme\` is "light", "dark" or "auto", not "${theme}".`);
  if (density && !['comfortable', 'compact', 'tight'].includes(density))
    warnOnce(`\`density\` is "comfortable", "compact" or "tight", not "${density}".`);
  for (const [variable, value] of Object.entries(tokenStyle(tokens ?? {}))) {
    if (!TOKEN_VARIABLES.includes(variable))
      warnOnce(
        `\`tokens\` sets ${variable}, which does not exist. Tokens come in groups, as in { color: { primary: value } }.`,
      );
    else if (variable.includes('-color-') && globalThis.CSS?.supports?.('color', value) === false)
      warnOnce(`\`tokens\` sets ${variable} to "${value}", which is not a CSS colour.`);
  }
  if (document.readyState === 'complete') checkStylesheet();
  else window.addEventListener('load', checkStylesheet, { once: true });
}

export function diagnose(settings: SettingsProps): void {
  // The second test lets a bundler drop this file in production. The first says that `process` can be read.
  if (isDevelopment() && process.env.NODE_ENV !== 'production') checkSettings(settings);
}

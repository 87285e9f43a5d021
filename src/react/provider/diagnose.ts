// Advice on mistakes that fail silently. It is fetched in development only.
import { warn } from '../../core/dev';
import type { SettingsProps } from './settings';
import { tokenStyle } from '../styling/token-style';
import { TOKEN_VARIABLES } from '../styling/tokens.generated';

const said = new Set<string>();

function say(advice: string) {
  if (!said.has(advice)) warn(advice);
  said.add(advice);
}

function checkStylesheet() {
  const element = document.querySelector('[data-confab]');
  // Test DOMs lay nothing out, and have no use for the sheet.
  if (!element || !document.documentElement.clientWidth) return;
  if (!getComputedStyle(element).getPropertyValue('--_confab-ink-max'))
    say("The stylesheet is missing. Add: import 'confab-ui/styles.css';");
}

export function diagnose({ theme, density, tokens }: SettingsProps): void {
  if (theme && !['light', 'dark', 'auto'].includes(theme))
    say(`\`theme\` is "light", "dark" or "auto", not "${theme}".`);
  if (density && !['comfortable', 'compact', 'tight'].includes(density))
    say(`\`density\` is "comfortable", "compact" or "tight", not "${density}".`);
  for (const [variable, value] of Object.entries(tokenStyle(tokens ?? {}))) {
    if (!TOKEN_VARIABLES.includes(variable))
      say(
        `\`tokens\` sets ${variable}, which does not exist. Tokens come in groups, as in { color: { primary: value } }.`,
      );
    else if (variable.includes('-color-') && globalThis.CSS?.supports?.('color', value) === false)
      say(`\`tokens\` sets ${variable} to "${value}", which is not a CSS colour.`);
  }
  if (document.readyState === 'complete') checkStylesheet();
  else window.addEventListener('load', checkStylesheet, { once: true });
}

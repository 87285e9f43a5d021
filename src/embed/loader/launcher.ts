import { tokenStyle } from '../../react/styling/token-style';
import { LOAD_FAILED_LABEL, LAUNCHER_ICON, LAUNCHER_LABELS } from '../built.generated';
import { offsetOf } from '../options/lengths';
import type { EmbedOptions } from '../options/types';
import { languageOf } from '../options/page-defaults';

export type LauncherState = 'closed' | 'loading' | 'failed';

function setAttributes(element: Element, attributes: Record<string, unknown>) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value) element.setAttribute(name, value as string);
    else element.removeAttribute(name);
  }
  return element;
}

const addSvg = (parent: Element, name: string, attributes: Record<string, unknown>) =>
  setAttributes(parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', name)), attributes);

/** Draws `button` as the Fab, which is shown until its code is wanted. */
export function drawLauncher(button: HTMLButtonElement, options: EmbedOptions, state: LauncherState): void {
  const { mode, position = 'bottom-end', theme, locale, labels, icon, tokens = {} } = options;
  const { x = '', y = '' } = offsetOf(options);
  const language = languageOf(locale);
  const hasFailed = state === 'failed';
  setAttributes(button, {
    type: 'button',
    part: 'fab',
    style: '',
    // Any other language is taken to read as the page does.
    dir: language in LAUNCHER_LABELS && (language === 'ar' ? 'rtl' : 'ltr'),
    'aria-label': !hasFailed && (labels?.openChat ?? LAUNCHER_LABELS[language] ?? LAUNCHER_LABELS.en),
    'aria-haspopup': 'dialog',
    'aria-busy': state === 'loading',
    'data-confab': 'fab',
    'data-confab-launcher': true,
    'data-confab-theme': theme,
    'data-position': mode === 'sidebar' ? position.replace('top', 'bottom') : position,
  });
  const variables = { ...tokenStyle(tokens), '--_confab-x': x, '--_confab-y': y };
  for (const [name, value] of Object.entries(variables)) button.style.setProperty(name, value);

  if (hasFailed) button.textContent = labels?.loadFailed ?? LOAD_FAILED_LABEL;
  // The same icon stays, or a press that began on it would be lost.
  else if (button.querySelector('svg>*')?.getAttribute('href') !== (icon || null)) {
    button.textContent = '';
    const svg = addSvg(button, 'svg', { viewBox: '0 0 24 24' });
    if (icon) addSvg(svg, 'image', { href: icon, width: 24, height: 24 });
    else addSvg(svg, 'path', { d: LAUNCHER_ICON });
  }

  // Inline, it is only the offer to try again.
  // Otherwise: a fixed element has an offset parent only under a transformed ancestor, which the top layer escapes.
  if (mode === 'inline') button.style.position = 'static';
  else if (button.offsetParent) {
    button.popover = 'manual';
    button.showPopover();
  }
}

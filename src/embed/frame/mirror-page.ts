import { PHONE } from '../../internal/overlay/sheet';
import type { PageState } from './types';

/** Makes this document answer as the page around it would. Returns the function that takes that page's state. */
export function mirrorPage() {
  const phone = Object.assign(new EventTarget(), { matches: false });
  const ownMatch = window.matchMedia.bind(window);
  window.matchMedia = (query) => (query === PHONE ? (phone as MediaQueryList) : ownMatch(query));
  // A panel that closes returns the focus to its button, unless the visitor has moved on to the page.
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (this.dataset.confab !== 'fab' || document.hasFocus()) focus.call(this, options);
  };

  return ({ width, height, isPhone, hasBeenActive, dir, variables }: PageState) => {
    if (hasBeenActive)
      Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive }, configurable: true });
    document.documentElement.dir = dir;
    const { style } = document.body;
    style.cssText = `--_confab-page-width:${width}px;--_confab-page-height:${height}px`;
    for (const [name, value] of Object.entries(variables)) style.setProperty(name, value);
    phone.matches = isPhone;
    phone.dispatchEvent(new Event('change'));
  };
}

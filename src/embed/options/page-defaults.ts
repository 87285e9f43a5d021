import { parentOf } from '../../internal/focus/ancestors';
import { LAUNCHER_LABELS } from '../built.generated';
import type { EmbedOptions } from './types';

const selfAndAncestors = (element: Element | null): Element[] =>
  element ? [element, ...selfAndAncestors(parentOf(element))] : [];

export const languageOf = (tag = '') => tag.toLowerCase().split(/[-_]/)[0] as string;

/** Fills in the theme and the language from the page, which neither a shadow root nor a frame can see. */
export function withPageDefaults(options: EmbedOptions, element: Element): EmbedOptions {
  const line = selfAndAncestors(element);
  const marks = line.flatMap((each) => [each.getAttribute('data-theme'), ...each.classList]);
  const theme = marks.find((mark) => mark === 'light' || mark === 'dark');
  const lang = line.map((each) => each.getAttribute('lang')).find(Boolean) ?? '';
  return {
    ...options,
    ...((options.theme ?? 'auto') === 'auto' && { theme }),
    ...(!options.locale &&
      /^(?!en)\w\w(-\w\w\w*)*$/.test(lang) &&
      LAUNCHER_LABELS[languageOf(lang)] && { locale: lang }),
  };
}

/** Calls `onChange` when the element's attributes or ancestors change, and `onGone` once it has left the page. */
export function watchPage(element: Element, onChange: () => void, onGone: () => void) {
  let wasConnected = false;
  const observer = new MutationObserver(() => {
    if (wasConnected && !element.isConnected) return onGone();
    watch();
    onChange();
  });
  function watch() {
    observer.disconnect();
    wasConnected = element.isConnected;
    if (!wasConnected) observer.observe(document, { childList: true, subtree: true });
    // Each ancestor, and not the whole document, so that the rest of the page changes for free.
    for (const each of selfAndAncestors(element)) {
      const attributeFilter = each === element ? undefined : ['class', 'data-theme', 'lang'];
      observer.observe(each, { childList: true, attributes: true, attributeFilter });
      if (each.shadowRoot) observer.observe(each.shadowRoot, { childList: true });
    }
  }
  watch();
  return observer;
}

import type { Locale } from '../../i18n/en';
import { languageOf } from '../options/page-defaults';

const CATALOGUES: Record<string, () => Promise<Record<string, Locale>>> = {
  ar: () => import('../../i18n/locales/ar'),
  de: () => import('../../i18n/locales/de'),
  es: () => import('../../i18n/locales/es'),
  fr: () => import('../../i18n/locales/fr'),
  ja: () => import('../../i18n/locales/ja'),
  pt: () => import('../../i18n/locales/pt'),
  zh: () => import('../../i18n/locales/zh'),
};

const FIRST_LOAD_WAIT_MS = 1000;

const loaded = new Map<string, Locale | undefined>();

/** True also for a language that has no file. */
export const isLocaleLoaded = (tag?: string) => loaded.has(languageOf(tag)) || !CATALOGUES[languageOf(tag)];

export async function loadLocale(tag?: string): Promise<void> {
  const language = languageOf(tag);
  if (!isLocaleLoaded(tag)) loaded.set(language, (await CATALOGUES[language]?.())?.[language]);
}

/** Gives a language a moment to load, so that the chat does not open in English and then change. Never rejects. */
export function waitForLocale(tag?: string): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, FIRST_LOAD_WAIT_MS);
    function finish() {
      clearTimeout(timer);
      resolve();
    }
    loadLocale(tag).then(finish, finish);
  });
}

/** The presets' `locale` prop. A bare tag keeps the English strings. */
export function localeFor(tag?: string): Locale | string | undefined {
  const labels = loaded.get(languageOf(tag))?.labels;
  return tag && labels ? { tag, labels } : tag;
}

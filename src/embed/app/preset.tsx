import type { ReactElement } from 'react';
import type { Locale } from '../../i18n/en';
import { directionOf } from '../../i18n/locale';
import { ChatWidget } from '../../presets/chat-widget';
import type { PresetProps } from '../../presets/preset-props';
import type { EmbedOptions } from '../options/types';
import { languageOf } from '../options/page-defaults';

const LOCALES: Record<string, () => Promise<Record<string, Locale>>> = {
  ar: () => import('../../i18n/locales/ar'),
  de: () => import('../../i18n/locales/de'),
  es: () => import('../../i18n/locales/es'),
  fr: () => import('../../i18n/locales/fr'),
  ja: () => import('../../i18n/locales/ja'),
  pt: () => import('../../i18n/locales/pt'),
  zh: () => import('../../i18n/locales/zh'),
};

async function loadLocale(tag: string | undefined): Promise<Locale | string | undefined> {
  const language = languageOf(tag);
  const labels = (await LOCALES[language]?.())?.[language]?.labels;
  return tag && labels ? { tag, labels } : tag;
}

/** Fetches what `options` need, and gives the preset that they describe. */
export async function presetFor(
  options: EmbedOptions,
  container: Element,
  chat: PresetProps['chat'],
): Promise<ReactElement> {
  const { mode, position = 'bottom-end', hotkey = false, allowedImageHosts } = options;
  const { title, subtitle, avatar, greeting, placeholder, suggestions, disclosure, theme, tokens, labels } =
    options;
  const { storageKey, history, messageActions, dictation, attachments } = options;
  const props: PresetProps = {
    ...{
      chat,
      title,
      subtitle,
      avatar,
      greeting,
      placeholder,
      suggestions,
      disclosure,
      theme,
      tokens,
      labels,
    },
    ...{ storageKey, history, messageActions, dictation, attachments },
    markdown: { allowedImageHosts },
    locale: await loadLocale(options.locale),
  };
  if (mode === 'inline') {
    const { Chat } = await import('../../presets/chat');
    return <Chat {...props} />;
  }
  if (mode === 'prompt-bar') {
    const { PromptBar } = await import('../../presets/prompt-bar');
    return <PromptBar {...props} />;
  }
  if (mode === 'sidebar') {
    const { Sidebar } = await import('./sidebar');
    const direction = options.locale ? directionOf(options.locale) : getComputedStyle(container).direction;
    const isStart = position.endsWith('start') || position.endsWith(direction === 'rtl' ? 'right' : 'left');
    return <Sidebar {...props} hotkey={hotkey} side={isStart ? 'start' : 'end'} />;
  }
  return <ChatWidget {...props} {...{ position, hotkey }} />;
}

import type { ReactElement } from 'react';
import { directionOf } from '../../i18n/locale';
import { Chat } from '../../presets/chat';
import { ChatWidget } from '../../presets/chat-widget';
import type { PresetProps } from '../../presets/preset-props';
import { PromptBar } from '../../presets/prompt-bar';
import type { EmbedOptions } from '../options/types';
import { localeFor } from './locales';
import { Sidebar } from './sidebar';

function presetProps(options: EmbedOptions, chat: PresetProps['chat']): PresetProps {
  const { title, subtitle, avatar, greeting, placeholder, suggestions, disclosure, labels } = options;
  const { theme, tokens, storageKey, history, messageActions, dictation, attachments } = options;
  return {
    chat,
    ...{ title, subtitle, avatar, greeting, placeholder, suggestions, disclosure, labels },
    ...{ theme, tokens, storageKey, history, messageActions, dictation, attachments },
    markdown: { allowedImageHosts: options.allowedImageHosts },
    locale: localeFor(options.locale),
  };
}

function sideOf({ position = 'bottom-end', locale }: EmbedOptions, container: Element) {
  const direction = locale ? directionOf(locale) : getComputedStyle(container).direction;
  const isStart = position.endsWith('start') || position.endsWith(direction === 'rtl' ? 'right' : 'left');
  return isStart ? 'start' : 'end';
}

/** The preset for `options.mode`. None loads late, since a preset attaches the storage that `reset` erases. */
export function presetFor(
  options: EmbedOptions,
  chat: PresetProps['chat'],
  container: Element,
): ReactElement {
  const { mode, position, hotkey = false } = options;
  const props = presetProps(options, chat);
  if (mode === 'inline') return <Chat {...props} />;
  if (mode === 'prompt-bar') return <PromptBar {...props} />;
  if (mode === 'sidebar') return <Sidebar {...props} hotkey={hotkey} side={sideOf(options, container)} />;
  return <ChatWidget {...props} hotkey={hotkey} position={position} />;
}

import type { ReactElement } from 'react';
import { directionOf } from '../../i18n/locale';
import { math } from '../../markdown/plugins/math';
import { mermaid } from '../../markdown/plugins/mermaid';
import { Chat } from '../../presets/chat';
import { ChatWidget } from '../../presets/chat-widget';
import type { PresetProps } from '../../presets/preset-props';
import { PromptBar } from '../../presets/prompt-bar';
import { toPixels } from '../options/to-pixels';
import type { EmbedOptions } from '../options/types';
import type { ChatHost } from '../runtime';
import { ImageIcon } from './image-icon';
import { localeFor } from './locales';
import { Sidebar } from './sidebar';

function markdownOptions({ allowedImageHosts, math: formulas, diagrams }: EmbedOptions) {
  const plugins = [formulas && math(formulas === true ? {} : formulas), diagrams && mermaid()];
  return { allowedImageHosts, plugins: plugins.filter((plugin) => typeof plugin === 'object') };
}

/** A consent gate has its own link to the policy. */
function disclosureOf({ disclosure, privacyUrl, consent }: EmbedOptions): PresetProps['disclosure'] {
  if (!privacyUrl || consent) return disclosure;
  return { privacyUrl, ...(disclosure === false ? { label: false, notice: false } : disclosure) };
}

function presetProps(options: EmbedOptions, chat: PresetProps['chat'], { emit }: ChatHost): PresetProps {
  const { title, subtitle, avatar, greeting, placeholder, suggestions, labels } = options;
  const { theme, tokens, storageKey, history, messageActions, dictation, attachments, quote, readAloud } =
    options;
  const { header, empty, authors, density, reasoning, highlight, composerLayout, centered } = options;
  const { scroll, replyStyle, showActions, groupMessages, dayDividers, citations, steps } = options;
  return {
    chat,
    ...{ title, subtitle, avatar, greeting, placeholder, suggestions, labels },
    ...{ theme, tokens, storageKey, history, messageActions, dictation, attachments, quote, readAloud },
    ...{ header, empty, authors, density, reasoning, highlight, composerLayout, centered },
    ...{ scroll, replyStyle, showActions, groupMessages, dayDividers, citations, steps },
    disclosure: disclosureOf(options),
    onFeedback: options.feedback ? (feedback, message) => emit('feedback', { feedback, message }) : undefined,
    markdown: markdownOptions(options),
    locale: localeFor(options.locale),
  };
}

function sideOf({ position = 'bottom-end', locale }: EmbedOptions, container: Element) {
  const direction = locale ? directionOf(locale) : getComputedStyle(container).direction;
  const isStart = position.endsWith('start') || position.endsWith(direction === 'rtl' ? 'right' : 'left');
  return isStart ? 'start' : 'end';
}

/** The preset for `options.mode`. None loads late, since a preset attaches the storage that `reset` erases. */
export function presetFor(options: EmbedOptions, chat: PresetProps['chat'], host: ChatHost): ReactElement {
  const { mode, position, offset, width, height, sidebarMode, resizable, maximizable } = options;
  const props = presetProps(options, chat, host);
  const icon = options.icon ? <ImageIcon src={options.icon} /> : undefined;
  const button = { offset, icon, hotkey: options.hotkey ?? (false as const) };
  // The loader has given its container the size.
  if (mode === 'inline') return <Chat {...props} />;
  if (mode === 'prompt-bar') return <PromptBar {...props} {...{ width, height }} />;
  if (mode === 'sidebar') {
    return (
      <Sidebar
        {...props}
        {...button}
        {...{ resizable, maximizable }}
        mode={sidebarMode}
        side={sideOf(options, host.container)}
        width={toPixels(width, 'width', host.container)}
      />
    );
  }
  return <ChatWidget {...props} {...button} {...{ position, width, height }} />;
}

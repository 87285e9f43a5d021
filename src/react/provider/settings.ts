'use client';
import { createContext, useContext } from 'react';
import type { Labels, Locale } from '../../i18n/en';
import { directionOf, readLocale } from '../../i18n/locale';
import type { MarkdownOptions } from '../../markdown/options';
import type { Icons } from '../styling/icon-names';
import { overrideClasses } from '../styling/merge-classes';
import type { ClassNames, Slot } from '../styling/slots';
import { tokenStyle, type TokenStyle } from '../styling/token-style';
import type { Tokens } from '../styling/tokens.generated';
import type { Renderers } from './renderers';

export type Theme = 'light' | 'dark' | 'auto';
export type Density = 'comfortable' | 'compact' | 'tight';
export type ScrollMode = 'follow' | 'turn' | 'off';
export type ReplyStyle = 'bubble' | 'document';
export type ShowActions = 'hover' | 'last' | 'always';

/** How everything beneath a provider looks and reads. */
export interface SettingsProps {
  /** `auto`, the default, follows a `.dark` or `data-theme` ancestor, or else the system. */
  theme?: Theme;
  /** Design tokens for this instance alone. */
  tokens?: Tokens;
  /** Classes by slot. */
  classNames?: ClassNames;
  /** How much room messages get. */
  density?: Density;
  /** Replaces any of the built-in strings. */
  labels?: Partial<Labels>;
  /** A language from `confab-ui/locales/*`, or just a tag, for times, numbers and plurals. */
  locale?: Locale | string;
  /** The text direction. By default it follows `locale`, or else the page. */
  dir?: 'ltr' | 'rtl';
  /** Options for the assistant's Markdown. */
  markdown?: MarkdownOptions;
  /** `false` draws no citation marks in a reply's text. Its sources are still listed under it. */
  citations?: boolean;
  /** A component for any icon, by name. */
  icons?: Icons;
  /** Your own view for a tool, a kind of part, the row, or a preset's header or composer. */
  renderers?: Renderers;
  /** `follow`, the default, keeps to the end of a reply. `turn` puts the question at the top. `off` never scrolls by itself. */
  scroll?: ScrollMode;
  /** `document` draws replies with no bubble, across the whole row. Default `bubble`. */
  replyStyle?: ReplyStyle;
  /** When a message's actions show: on `hover` (the default), on hover and under the `last` reply, or `always`. */
  showActions?: ShowActions;
  /** Draws a run of messages from one author as a group, with one name and picture. */
  groupMessages?: boolean;
  /** Puts the date between messages of different days. */
  dayDividers?: boolean;
  /** Folds each run of reasoning and tool calls into one line. */
  steps?: boolean;
}

export const SETTINGS_PROPS = [
  'theme',
  'tokens',
  'classNames',
  'density',
  'labels',
  'locale',
  'dir',
  'markdown',
  'citations',
  'icons',
  'renderers',
  'scroll',
  'replyStyle',
  'showActions',
  'groupMessages',
  'dayDividers',
  'steps',
] satisfies (keyof SettingsProps)[];

export interface Settings extends Omit<SettingsProps, 'tokens' | 'locale'> {
  locale?: string;
  /** The locale's strings. `labels` override them, whichever was given first. */
  catalogue?: Partial<Labels>;
  tokenStyle?: TokenStyle;
  /** An element above already carries the theme, tokens and direction. */
  applied?: boolean;
}

export const SettingsContext = createContext<Settings>({});

export const useSettings = () => useContext(SettingsContext);

const mergeObjects = <T extends object>(outer?: T, inner?: T) =>
  outer && inner ? { ...outer, ...inner } : (inner ?? outer);

export function mergeClassNames(outer?: ClassNames, inner?: ClassNames) {
  if (!outer || !inner) return outer ?? inner;
  const merged = { ...outer };
  for (const slot of Object.keys(inner) as Slot[]) merged[slot] = overrideClasses(outer[slot], inner[slot]);
  return merged;
}

const mergeRenderers = (outer?: Renderers, inner?: Renderers) =>
  outer && inner
    ? {
        ...outer,
        ...inner,
        tools: mergeObjects(outer.tools, inner.tools),
        parts: mergeObjects(outer.parts, inner.parts),
      }
    : (inner ?? outer);

export function mergeSettings(outer: Settings, inner: SettingsProps): Settings {
  const { tag, labels: catalogue } = readLocale(inner.locale);
  const dir = inner.dir ?? (tag && directionOf(tag));
  return {
    theme: inner.theme ?? outer.theme,
    density: inner.density ?? outer.density,
    scroll: inner.scroll ?? outer.scroll,
    replyStyle: inner.replyStyle ?? outer.replyStyle,
    showActions: inner.showActions ?? outer.showActions,
    groupMessages: inner.groupMessages ?? outer.groupMessages,
    dayDividers: inner.dayDividers ?? outer.dayDividers,
    steps: inner.steps ?? outer.steps,
    locale: tag ?? outer.locale,
    catalogue: catalogue ?? outer.catalogue,
    dir: dir || outer.dir,
    labels: mergeObjects(outer.labels, inner.labels),
    markdown: mergeObjects(outer.markdown, inner.markdown),
    citations: inner.citations ?? outer.citations,
    icons: mergeObjects(outer.icons, inner.icons),
    renderers: mergeRenderers(outer.renderers, inner.renderers),
    tokenStyle: mergeObjects(outer.tokenStyle, inner.tokens && tokenStyle(inner.tokens)),
    classNames: mergeClassNames(outer.classNames, inner.classNames),
    applied: outer.applied && !inner.theme && !inner.tokens && !dir,
  };
}

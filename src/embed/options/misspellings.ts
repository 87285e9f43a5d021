import type { EmbedOptions } from './types';

// Typed as a record, so that a new name cannot be forgotten here.
// prettier-ignore
const OPTIONS: Record<keyof EmbedOptions, 0> = {
  endpoint: 0, protocol: 0, model: 0, sendMessage: 0, headers: 0, credentials: 0, sessionUrl: 0, contactUrl: 0,
  allowPrivateEndpoint: 0, mode: 0, position: 0, defaultOpen: 0, hotkey: 0, title: 0, subtitle: 0, avatar: 0,
  greeting: 0, placeholder: 0, suggestions: 0, disclosure: 0, theme: 0, tokens: 0, locale: 0, labels: 0,
  allowedImageHosts: 0, consent: 0, privacyUrl: 0, identity: 0, context: 0, initialMessages: 0, tools: 0,
  components: 0, storageKey: 0, history: 0, messageActions: 0, dictation: 0, attachments: 0, maxMessageLength: 0,
  maxReplyLength: 0, sendInterval: 0, timeout: 0, frameUrl: 0, shadow: 0, nonce: 0, math: 0, diagrams: 0,
  highlight: 0, header: 0, whileBusy: 0, width: 0, height: 0, offset: 0, icon: 0, sidebarMode: 0, resizable: 0, maximizable: 0,
  density: 0, authors: 0, reasoning: 0, feedback: 0, scroll: 0, replyStyle: 0, showActions: 0, groupMessages: 0,
  dayDividers: 0, citations: 0, empty: 0, turnOptions: 0, contextMode: 0, maxRounds: 0, recipient: 0, composerLayout: 0, centered: 0,
  steps: 0, quote: 0, readAloud: 0, commands: 0, mentions: 0, models: 0,
};

export const isOption = (name: string) => name in OPTIONS;

/** One letter missing, added or wrong, or two swapped. */
function isNear(typed: string, known: string): boolean {
  const shortened = (word: string) => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  const forms = shortened(known.toLowerCase());
  return typed.length > 3 && shortened(typed.toLowerCase()).some((form) => forms.includes(form));
}

/** Describes each name that is not an option. An attribute may be the page's own, so text counts only if its name is near one. */
export function findMisspellings(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (isOption(name) || value === undefined) return [];
    const meant = Object.keys(OPTIONS).find((known) => isNear(name, known));
    if (meant) return `${name} is not an option. Did you mean ${meant}?`;
    return typeof value === 'string' ? [] : `${name} is not an option.`;
  });
}

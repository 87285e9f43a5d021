import type { Command } from '../../core/chat/types';

/** The name and the rest of a text such as "/search red shoes". A path such as "/usr/bin" is no command. */
export function parseCommand(text: string): { name: string; args: string } | undefined {
  const [start, name] = /^[/／]([^\s/／]*)(?!\S)/.exec(text) ?? [];
  return start && name !== undefined ? { name, args: text.slice(start.length).trim() } : undefined;
}

export function checkCommands(commands: unknown): readonly Command[] {
  const isCommand = (each?: Command) =>
    typeof each?.run === 'function' && typeof each.name === 'string' && /^[^\s/／]+$/.test(each.name);
  if (Array.isArray(commands) && commands.every(isCommand)) return commands as Command[];
  throw new TypeError(
    '`commands` must be a list of { name, run }, or return one. A name is one word, with no slash.',
  );
}

/** An IME may write a name in full-width letters, and a phone may capitalise it. */
const normalize = (name = '') => String(name).normalize('NFKC').toLowerCase();

export const findCommand = (commands: readonly Command[], name: string) =>
  commands.find((each) => each?.name === name) ??
  commands.find((each) => normalize(each?.name) === normalize(name));

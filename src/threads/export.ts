import type { Message, Part } from '../core/message';
import type { Thread } from './saving/changes';
import { treeThrough } from './tree';
import { FORMAT_VERSION } from './stores/types';

export type ExportFormat = 'markdown' | 'json';

/** What to call each role in Markdown. */
export type RoleNames = Record<Message['role'], string>;

const ENGLISH: RoleNames = { user: 'You', assistant: 'Assistant', system: 'Notice' };

/** Text that was shown as typed must not turn into Markdown. */
const literal = (text: string) =>
  text
    .replace(/[\\`*_[\]<>&|~#]/g, '\\$&')
    .replace(/^(\s*\d*)([-+=.)])/gm, '$1\\$2')
    .replace(/^ +/gm, (indent) => '&nbsp;'.repeat(indent.length))
    .replace(/(?<=\S)\n(?=\S)/g, '  \n');

const link = (label: string, url?: string) =>
  url && /^https?:/.test(url)
    ? `[${literal(label)}](<${url.replace(/[<>\s]/g, encodeURI)}>)`
    : literal(label);

function partToMarkdown(part: Part, { role, author }: Pick<Message, 'role' | 'author'>): string | undefined {
  if (part.type === 'text') return role === 'assistant' && !author?.human ? part.text : literal(part.text);
  if (part.type === 'file') return `- ${link(part.name ?? part.id ?? '', part.url)}`;
  if (part.type === 'source') return `- ${link(part.title ?? part.url ?? '', part.url)}`;
  if (part.type === 'tool') return `> ${literal(part.name)}: ${part.state}`;
  return part.type === 'component' ? `> ${literal(part.name)}` : undefined;
}

/** Markdown is the shown branch, as the user saw it. JSON is every record, in the stored format. */
export function exportThread({ thread, messages }: Thread, format: ExportFormat, names = ENGLISH): string {
  if (format === 'json') return JSON.stringify({ version: FORMAT_VERSION, thread, messages }, null, 2);
  if (format !== 'markdown')
    throw new RangeError(`A thread exports as "markdown" or "json", not ${JSON.stringify(format)}.`);
  const sections = treeThrough(messages, thread.headId)
    .messages.filter(({ hidden }) => !hidden)
    .flatMap(({ role, author, label, parts }) => [
      `## ${literal(author?.name ?? names[role])}`,
      ...(label ? [literal(label)] : parts.map((part) => partToMarkdown(part, { role, author }))),
    ]);
  return `${[`# ${literal(thread.title ?? '')}`, ...sections].filter(Boolean).join('\n\n')}\n`;
}

import { withoutRawMarkers } from '../core/citations/raw-markers';
import type { Message, Part } from '../core/message';
import { isPlan } from '../core/tools/is-plan';
import { lazyModule } from '../internal/late-loading/lazy-module';
import { link, literal } from './export-text';
import type { Thread } from './saving/changes';
import { treeThrough } from './tree';
import { FORMAT_VERSION } from './stores/types';

export type ExportFormat = 'markdown' | 'json';

/** What to call each role in Markdown. */
export type RoleNames = Record<Message['role'], string>;

const ENGLISH: RoleNames = { user: 'You', assistant: 'Assistant', system: 'Notice' };

/** Load it before an export as Markdown. Without it, replies are exported as plain text. */
export const replyExportCode = lazyModule(
  'the Markdown export',
  'exportReply',
  () => import('./export-reply'),
);

function taskToMarkdown(task: unknown): string {
  const { title = task, state } = Object(task) as Record<string, unknown>;
  const text = typeof title === 'string' ? title : JSON.stringify(title);
  return `- [${state === 'done' ? 'x' : ' '}] ${literal(String(text).replace(/\s+/g, ' '))}`;
}

function partToMarkdown(part: Part, isMarkdown: boolean): string | undefined {
  if (part.type === 'text') return isMarkdown ? part.text : literal(part.text);
  if (part.type === 'file') return `- ${link(part.name ?? part.id ?? '', part.url)}`;
  if (part.type === 'source') return `- ${link(part.title ?? part.url ?? '', part.url)}`;
  if (part.type === 'tool') return `> ${literal(part.name)}: ${part.state}`;
  if (part.type !== 'component') return undefined;
  if (!isPlan(part)) return `> ${literal(part.name)}`;
  return (part.props as { tasks: unknown[] }).tasks.map(taskToMarkdown).join('\n');
}

function bodyOf({ role, author, label, parts }: Message, turn: number): string {
  if (label) return literal(label);
  const isReply = role === 'assistant' && !author?.human;
  const code = isReply && replyExportCode.loaded;
  if (code)
    return code.exportReply(
      code.citedBlocks(parts, (part) => partToMarkdown(part, true)),
      turn,
    );
  const text = (part: Part) =>
    isReply && part.type === 'text' ? { ...part, text: withoutRawMarkers(part.text) } : part;
  return parts.flatMap((part) => partToMarkdown(text(part), false) || []).join('\n\n');
}

/** Markdown is the shown branch, as the user saw it. JSON is every record, in the stored format. */
export function exportThread({ thread, messages }: Thread, format: ExportFormat, names = ENGLISH): string {
  if (format === 'json') return JSON.stringify({ version: FORMAT_VERSION, thread, messages }, null, 2);
  if (format !== 'markdown')
    throw new RangeError(`A thread exports as "markdown" or "json", not ${JSON.stringify(format)}.`);
  const sections = treeThrough(messages, thread.headId)
    .messages.filter(({ hidden }) => !hidden)
    .flatMap((message, index) => [
      `## ${literal(message.author?.name ?? names[message.role])}`,
      bodyOf(message, index + 1),
    ]);
  return `${[`# ${literal(thread.title ?? '')}`, ...sections].filter(Boolean).join('\n\n')}\n`;
}

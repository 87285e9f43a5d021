import { findWrittenNumbers, withNumbers } from '../../core/citations/cited-text';
import { joinText } from '../../core/citations/join-text';
import { sourcesOf } from '../../core/citations/references';
import type { MessageInput, SourcePart } from '../../core/message';
import { partsOf } from '../../core/to-message';
import { safeUrl } from '../../internal/text/safe-url';

interface Copy {
  text: string;
  html: string;
}

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function toLine({ title = '', url }: SourcePart, number: number): Copy {
  const href = safeUrl(url);
  const label = escapeHtml(title || href || '');
  return {
    text: [`[${number}]`, title.replace(/\s+/g, ' '), href].filter(Boolean).join(' '),
    html: `[${number}] ${href ? `<a href="${escapeHtml(href)}">${label}</a>` : label}`,
  };
}

/** A reply's copy without raw markers. Where numbers take the place of citations, a list says what they stand for. */
export function withCitations(copy: Copy, message: MessageInput, drawsMarks: boolean): Copy {
  const joined = joinText(partsOf(message));
  const sources = drawsMarks ? sourcesOf(message) : [];
  // A message that is written by hand may have other `content` than its parts.
  const part = joined.text === copy.text ? joined : { type: 'text' as const, text: copy.text };
  const { text, cited } = withNumbers(part, sources);
  if (!cited.length) return { ...copy, text };

  const written = findWrittenNumbers(text, sources.length).flatMap(({ numbers }) => numbers);
  const used = new Set([...written, ...cited.map(({ number }) => number)]);
  const lines = sources.flatMap((source, index) => (used.has(index + 1) ? toLine(source, index + 1) : []));
  return {
    text: `${text.trimEnd()}\n\n${lines.map((line) => line.text).join('\n')}`,
    html: copy.html && `${copy.html}<p>${lines.map((line) => line.html).join('<br>')}</p>`,
  };
}

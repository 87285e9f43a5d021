import { findWrittenNumbers, withNumbers } from '../core/citations/cited-text';
import { sourcesOf } from '../core/citations/references';
import type { Part } from '../core/message';
import { link } from './export-text';

/** A reply's blocks of Markdown. If its text cites sources, it does so by number, and they are listed at its end. */
export function citedBlocks(parts: readonly Part[], write: (part: Part) => string | undefined): string[] {
  const sources = sourcesOf({ parts });
  let cites = false;
  const numbered = parts.map((part) => {
    if (part.type !== 'text') return part;
    const { text, cited } = withNumbers(part, sources);
    cites ||= cited.length > 0 || findWrittenNumbers(text, sources.length).length > 0;
    return { ...part, text };
  });
  const blocks = numbered.flatMap((part) => (!(cites && part.type === 'source') && write(part)) || []);
  const list = sources.map(
    ({ title, url }, index) => `- \\[${index + 1}\\] ${link(title ?? url ?? '', url)}`,
  );
  return cites ? [...blocks, list.join('\n')] : blocks;
}

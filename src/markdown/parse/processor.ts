import type { Root as Hast } from 'hast';
import type { Root as Mdast } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified, type PluggableList } from 'unified';
import { checkTables, remarkLimits } from './limits';
import { quickParse } from './quick';
import { remarkChatSyntax } from './syntax';

export interface PipelineOptions {
  /** From our own plugins: these add syntax, and never look beyond one block. */
  syntax?: PluggableList;
  remarkPlugins?: PluggableList | null;
  rehypePlugins?: PluggableList | null;
}

/** The two halves of react-markdown's pipeline, built once and not for every render. */
export interface Pipeline {
  parse(source: string): Mdast;
  toHast(tree: Mdast, source: string): Hast;
  /** Dollars and backslashed brackets may open a formula. */
  hasMath: boolean;
  /** A plugin of the host's may need to see the whole document. */
  hasHostPlugins: boolean;
}

/** Raw HTML is kept, to be shown as text. */
const TO_HAST = { allowDangerousHtml: true };

export function createPipeline({ syntax = [], remarkPlugins, rehypePlugins }: PipelineOptions): Pipeline {
  const hasHostPlugins = Boolean(remarkPlugins?.length || rehypePlugins?.length);
  const build = (autolinks: boolean) =>
    unified()
      .use(remarkParse)
      .use(remarkChatSyntax, { autolinks })
      .use(syntax)
      .use(remarkPlugins ?? [])
      .use(remarkLimits)
      .use(remarkRehype, TO_HAST)
      .use(rehypePlugins ?? []);
  const full = build(true);
  // Looking for bare links costs a check at every word, and most text has none.
  const withoutAutolinks = hasHostPlugins ? full : build(false);
  const choose = (source: string) => (/@|:\/\/|www\.|&\S|\\[./]/i.test(source) ? full : withoutAutolinks);

  const hasMath = syntax.length > 0;
  const canQuickParse = (source: string) => !hasHostPlugins && !(hasMath && source.includes('$'));

  return {
    parse: (source) =>
      checkTables((canQuickParse(source) && quickParse(source)) || choose(source).parse(source)),
    // Without plugins to run, the conversion is all that the processor would do.
    toHast: (tree, source) => (hasHostPlugins ? full.runSync(tree, source) : (toHast(tree, TO_HAST) as Hast)),
    hasMath,
    hasHostPlugins,
  };
}

import { lazyModule, type LazyModule } from '../../../internal/late-loading/lazy-module';
import type { LineHighlighter, MarkdownPlugin } from '../../options';

const engine = lazyModule('the code highlighter', () => import('./highlighter'));
const highlighters = new Map<string, LazyModule<LineHighlighter | undefined>>();

function highlighter(name: string) {
  const language = name.toLowerCase();
  const lazy =
    highlighters.get(language) ??
    lazyModule('the code highlighter', async () => (await engine.load()).loadHighlighter(language));
  highlighters.set(language, lazy);
  return lazy;
}

/** Colours code blocks. The highlighter and each language are loaded on first use. */
export function highlight(): MarkdownPlugin {
  return { name: 'highlight', highlighter };
}

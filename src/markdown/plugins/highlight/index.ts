import { lazyModule, lazyValue, type LazyModule } from '../../../internal/late-loading/lazy-module';
import type { LineHighlighter, MarkdownPlugin } from '../../options';

const engine = lazyModule('the code highlighter', 'loadHighlighter', () => import('./highlighter'));
const highlighters = new Map<string, LazyModule<LineHighlighter | undefined>>();

function highlighter(name: string) {
  const language = name.toLowerCase();
  const lazy =
    highlighters.get(language) ?? lazyValue(async () => (await engine.load()).loadHighlighter(language));
  highlighters.set(language, lazy);
  return lazy;
}

/** Colours code blocks. The highlighter and each language are loaded on first use. */
export function highlight(): MarkdownPlugin {
  return { name: 'highlight', highlighter };
}

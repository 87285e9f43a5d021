import { TEXT_BLOCKS } from './translated-blocks';

/** What Chrome and Yandex put in the place of a text node. */
const WRAPPER = /^(FONT|YA-TR-SPAN)$/;
const TEXT_PARENT = [...TEXT_BLOCKS, 'th', 'td'].join();
/** Text that is in no block: code, or what a host's `p` has left unwrapped. */
const OUTSIDE_BLOCKS = '[data-confab="markdown"], [data-group], blockquote, pre code, pre code *';

/** Firefox and Edge add no wrapper, but they remove text nodes as they merge a sentence. */
const isTranslation = ({ target, addedNodes, removedNodes }: MutationRecord) =>
  [...addedNodes].some(({ nodeName }) => WRAPPER.test(nodeName)) ||
  ([...removedNodes].some(({ nodeName }) => nodeName === '#text') &&
    (target as Element).matches(TEXT_PARENT));

/** Watches a reply for the edits of a browser's translator. */
export function watchTranslator() {
  let observer: MutationObserver | undefined;
  let isTranslated = false;
  let editsOutsideBlocks = 0;
  let knownSources: number | undefined;

  function note(records: MutationRecord[]) {
    for (const { target } of records.filter(isTranslation)) {
      isTranslated = true;
      if ((target as Element).matches(OUTSIDE_BLOCKS)) editsOutsideBlocks++;
    }
  }

  return {
    ref(element: HTMLElement | null) {
      observer?.disconnect();
      if (!element || typeof MutationObserver === 'undefined') return;
      observer ??= new MutationObserver(note);
      observer.observe(element, { childList: true, subtree: true });
    },
    /** Call it after a render, whose changes are no translator's. */
    skipOwnEdits: () => void observer?.takeRecords(),
    read(sourceCount?: number) {
      note(observer?.takeRecords() ?? []);
      // A new source turns text into a mark inside a block that has not changed, which needs a new root too.
      if (isTranslated && sourceCount !== knownSources) editsOutsideBlocks++;
      knownSources = sourceCount;
      return { isTranslated, editsOutsideBlocks };
    },
  };
}

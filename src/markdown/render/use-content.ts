'use client';
import type { Root } from 'hast';
import { useContext, useId, useMemo, useState } from 'react';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { CitationsContext } from '../citations/context';
import { createRenderer, type RendererOptions } from './renderer';
import { withTranslatedBlocks } from './translated-blocks';
import { watchTranslator } from './watch-translator';

/** A tree as React nodes, with the ref and the key of the element that holds them. */
export function useContent(tree: Root, streaming: boolean, options: Omit<RendererOptions, 'id' | 'cites'>) {
  const { components, urlTransform, strict } = options;
  const id = useId();
  const sourceCount = useContext(CitationsContext)?.sources.length;
  const cites = sourceCount !== undefined;
  const [translator] = useState(watchTranslator);
  const renderers = useMemo(
    () => ({
      usual: createRenderer({ id, components, urlTransform, strict, cites }),
      translated: createRenderer({
        id,
        components: withTranslatedBlocks(components),
        urlTransform,
        strict,
        cites,
      }),
    }),
    [id, components, urlTransform, strict, cites],
  );
  const rendered = useMemo(() => {
    const { isTranslated, editsOutsideBlocks } = translator.read(sourceCount);
    const content = renderers[isTranslated ? 'translated' : 'usual'](tree, streaming);
    // Text that a translator has replaced outside any block is only safe to remove with the root.
    return { content, key: editsOutsideBlocks, ref: translator.ref };
  }, [translator, renderers, tree, streaming, sourceCount]);
  useLayoutEffect(() => translator.skipOwnEdits(), [translator, rendered]);
  return rendered;
}

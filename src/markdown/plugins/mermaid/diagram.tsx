'use client';
import { useEffect, useState } from 'react';
import { lazyModule, LoadError } from '../../../internal/late-loading/lazy-module';
import { reportLoadError } from '../../../internal/late-loading/report-load-error';
import { isImportFailure } from '../../../internal/late-loading/import-failure';
import { useLazy } from '../../../internal/late-loading/use-lazy';
import { useOptionalChat } from '../../../react/provider/chat-context';
import { useLabels } from '../../../react/hooks/use-labels';
import { part } from '../../../react/styling/use-slots';
import type { EmbedProps } from '../../options';
import { useMarkdown } from '../../render/context';
import { Toolbar, useLatestText } from '../../render/toolbar';
import { draw, isSafeToDraw, type Drawing } from './draw';
import { retryWaiting, waitToRetry } from './retry';

/** A wide diagram shrinks to this much of its size, and then scrolls. */
const SMALLEST_SCALE = 0.6;

const mermaidCode = lazyModule('Mermaid', 'default', () => import('mermaid'));

export function Diagram({ source, unfinished, fallback }: EmbedProps) {
  const { slot } = useMarkdown();
  const t = useLabels();
  const getText = useLatestText(() => source);
  const [drawing, setDrawing] = useState<Drawing & { source: string }>();
  const chat = useOptionalChat();
  const mermaid = useLazy(mermaidCode, !unfinished && isSafeToDraw(source)).loaded?.default;

  useEffect(() => {
    if (unfinished || !mermaid) return undefined;
    let current = true;
    let stopWaiting = () => {};
    const attempt = (): Promise<void> =>
      draw(mermaid, source).then(
        (drawn) => {
          if (current) setDrawing({ ...drawn, source });
          retryWaiting();
        },
        (failure: unknown) => {
          if (current) setDrawing(undefined);
          // Mermaid imports a file for each kind of diagram. Any other failure is a mistake in the source.
          if (!isImportFailure(failure)) return;
          reportLoadError(chat, new LoadError('a part of Mermaid', failure));
          if (current) stopWaiting = waitToRetry(attempt);
        },
      );
    void attempt();
    return () => {
      current = false;
      stopWaiting();
    };
  }, [mermaid, source, unfinished, chat]);

  if (drawing?.source !== source) return fallback;
  const { src, width, height, title } = drawing;
  return (
    <div {...slot('diagram')}>
      <Toolbar title={t('diagram')} copyLabel={t('copyCode')} getText={getText} />
      <div role="group" aria-label={t('diagram')} tabIndex={0} {...part('cf:overflow-x-auto cf:p-3')}>
        <img
          {...{ src, width, height }}
          alt={title ?? source}
          style={{ minWidth: width * SMALLEST_SCALE }}
          onError={() => setDrawing(undefined)}
          {...part('cf:mx-auto')}
        />
      </div>
    </div>
  );
}

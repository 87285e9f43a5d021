'use client';
import { useEffect, useState } from 'react';
import { useLabels } from '../../../react/hooks/use-labels';
import { part } from '../../../react/styling/use-slots';
import type { EmbedProps } from '../../options';
import { useMarkdown } from '../../render/context';
import { Toolbar, useLatestText } from '../../render/toolbar';
import { draw, type Drawing } from './draw';

/** A wide diagram shrinks to this much of its size, and then scrolls. */
const SMALLEST_SCALE = 0.6;

export function Diagram({ source, unfinished, fallback }: EmbedProps) {
  const { slot } = useMarkdown();
  const t = useLabels();
  const getText = useLatestText(() => source);
  const [drawing, setDrawing] = useState<Drawing & { source: string }>();

  useEffect(() => {
    if (unfinished) return undefined;
    let current = true;
    draw(source).then(
      (drawn) => current && setDrawing({ ...drawn, source }),
      () => current && setDrawing(undefined),
    );
    return () => void (current = false);
  }, [source, unfinished]);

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

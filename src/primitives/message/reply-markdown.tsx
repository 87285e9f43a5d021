'use client';
import { memo, useMemo } from 'react';
import { citationsOf } from '../../core/citations/find-marks';
import { sourcesOf, type Cited } from '../../core/citations/references';
import type { Part, TextPart } from '../../core/message';
import { HostView } from '../../internal/elements/host-view';
import { PartBoundary } from '../../internal/elements/part-boundary';
import { useStable } from '../../internal/hooks/use-stable';
import { Markdown } from '../../markdown';
import { CitationsContext } from '../../markdown/citations/context';
import { createTokenInserter } from '../../markdown/citations/insert-tokens';
import { useSettings } from '../../react/provider/settings';
import { Citation } from '../citation/citation';

const View = memo(function ReplyCitation({ source: listed, number, excerpt }: Cited) {
  const view = useSettings().renderers?.citation;
  const props = { source: excerpt ? { ...listed, excerpt } : listed, number };
  if (!view) return <Citation {...props} />;
  return (
    <PartBoundary name="renderers.citation" resetKey={listed} after={<Citation {...props} />}>
      <HostView view={view} props={props} />
    </PartBoundary>
  );
});

interface ReplyMarkdownProps {
  /** The parts that hold its sources. */
  parts?: readonly Part[];
  part: TextPart;
  streaming?: boolean;
}

/** One text of a reply, with a mark for each citation. */
export function ReplyMarkdown({ parts, part, streaming = false }: ReplyMarkdownProps) {
  const drawsMarks = useSettings().citations !== false;
  const insertTokens = useMemo(() => createTokenInserter(drawsMarks), [drawsMarks]);
  const sources = useStable(sourcesOf({ parts }));
  const { markdown, marks } = insertTokens({
    text: part.text,
    citations: citationsOf(part),
    sources,
    streaming,
  });
  const context = useStable(drawsMarks ? { sources, marks, View } : undefined);
  return (
    <CitationsContext.Provider value={context}>
      <Markdown streaming={streaming}>{markdown}</Markdown>
    </CitationsContext.Provider>
  );
}

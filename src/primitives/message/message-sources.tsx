'use client';
import { forwardRef } from 'react';
import { sourcesOf } from '../../core/citations/references';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { useSettings } from '../../react/provider/settings';
import { part } from '../../react/styling/use-slots';
import { Sources } from '../sources';
import { useMessageRoot } from './context';
import { PartView } from './part-view';

export type MessageSourcesProps = PartProps<'ol'>;

/** The message's `Sources`, an `ol`, once it has stopped streaming. */
export const MessageSources = forwardRef<HTMLOListElement, MessageSourcesProps>(
  function MessageSources(props, ref) {
    const { message } = useMessageRoot('<MessageSources>');
    const hasRenderer = useSettings().renderers?.parts?.source !== undefined;
    const sources = sourcesOf(message);
    if (!sources.length || message.status === 'streaming') return null;
    const items = sources.map((source, index) => (
      <li key={index} {...part()}>
        <PartView part={source} streaming={false} render={() => source.title ?? source.url} />
      </li>
    ));
    return (
      <Sources ref={ref} sources={sources} {...props}>
        {hasRenderer ? withDefaultContent(props, items) : props.children}
      </Sources>
    );
  },
);

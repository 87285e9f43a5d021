'use client';
import { forwardRef, type KeyboardEvent } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { isComposing } from '../../internal/focus/focus';
import { composeHandlers } from '../../internal/hooks/parts';
import { useFallbackLabel } from '../../internal/hooks/use-fallback-label';
import { useLabels } from '../../react/hooks/use-labels';
import { useList } from './context';

export type ThreadListSearchProps = Omit<PartProps<'input'>, 'value' | 'defaultValue'>;

/** The field that searches the threads. Esc empties it. */
export const ThreadListSearch = forwardRef<HTMLInputElement, ThreadListSearchProps>(function ThreadListSearch(
  { onChange, onKeyDown, ...props },
  ref,
) {
  const { query, setQuery } = useList('<ThreadListSearch>').list;
  const t = useLabels();

  function onKey(event: KeyboardEvent) {
    if (isComposing(event) || (event.key !== 'Enter' && (event.key !== 'Escape' || !query))) return;
    // Neither may reach a form or a panel around the list.
    event.preventDefault();
    if (event.key === 'Escape') setQuery('');
  }

  return (
    <PartElement
      as="input"
      {...useFallbackLabel(t('threadSearch'), ref)}
      slotName="threadSearch"
      role="searchbox"
      enterKeyHint="search"
      placeholder={t('threadSearch')}
      value={query}
      // In a `search` group it leaves room for the icon.
      look="cf:block cf:min-h-8 cf:w-full cf:truncate cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:px-2 cf:text-sm cf:ring-on-border cf:group-[div]/search:ps-8 cf:touch:min-h-10 cf:touch:text-touch-input"
      {...props}
      onChange={composeHandlers(onChange, ({ target }) => setQuery(target.value))}
      onKeyDown={composeHandlers(onKeyDown, onKey)}
    />
  );
});

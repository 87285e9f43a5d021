'use client';
import { useId, useMemo, useSyncExternalStore } from 'react';
import { createStore } from '../../core/store';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { isAccepted } from './rules';
import type { Item } from './uploads';

interface Sibling {
  id: string;
  accept: string | undefined;
  enabled: boolean;
}

const createGroup = () => createStore<{ siblings: readonly Sibling[] }>({ siblings: [] });
const groupsByInput = new WeakMap<object, ReturnType<typeof createGroup>>();

function groupOf(input: HTMLElement | null) {
  const group = (input && groupsByInput.get(input)) ?? createGroup();
  if (input) groupsByInput.set(input, group);
  return group;
}

/** Shares files out among the `Attachments` of one composer, so that each is taken, shown and sent once. */
export function useSiblings(input: HTMLElement | null, accept: string | undefined, enabled: boolean) {
  const id = useId();
  const group = useMemo(() => groupOf(input), [input]);
  const { siblings } = useSyncExternalStore(group.subscribe, group.get, group.get);
  useLayoutEffect(() => {
    group.set({ siblings: [...group.get().siblings, { id, accept, enabled }] });
    return () => group.set({ siblings: group.get().siblings.filter((sibling) => sibling.id !== id) });
  }, [group, id, accept, enabled]);

  const active = siblings.filter((sibling) => sibling.enabled);
  const first = active[0] ?? siblings[0];
  /** A file goes to the first that accepts it. One that none accepts goes to the first, which refuses it. */
  const takes = (file: Pick<File, 'name' | 'type'>) =>
    ((active.find((sibling) => isAccepted(file, sibling.accept)) ?? first)?.id ?? id) === id;

  return {
    id,
    isFirst: first?.id === id,
    takes,
    /** Files outlive the `Attachments` that added them, and are then shared out again. */
    owns: ({ addedBy, name, file, part }: Item) =>
      addedBy === id ||
      (!siblings.some((sibling) => sibling.id === addedBy) &&
        takes({ name, type: file?.type ?? part?.mimeType ?? '' })),
  };
}

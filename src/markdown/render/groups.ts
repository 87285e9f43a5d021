import type { Element, Parents } from 'hast';
import type { ReactElement, ReactNode } from 'react';
import { jsxs } from 'react/jsx-runtime';
import { tagOf } from './text-of';

/** Sizes count the line breaks between blocks, so a group holds 16 blocks, items or rows. */
const GROUP_SIZE = 32;
/** How many children of each parent stay outside any group. Ordinary lists have none. */
const UNGROUPED = new Map([
  ['root', 32],
  ['blockquote', 32],
  ['ul', 64],
  ['ol', 64],
  ['tbody', 0],
]);

export const isGrouped = (parent: Parents) =>
  parent.children.length - 1 > (UNGROUPED.get(tagOf(parent)) ?? Infinity) || tagOf(parent) === 'tbody';

/** An item in a group is not its list's child, so it states its role and its number. */
export function itemProps(parent: Parents, index: number) {
  const tag = tagOf(parent);
  if ((tag !== 'ul' && tag !== 'ol') || index < UNGROUPED.get(tag)!) return undefined;
  const start = Number((parent as Element).properties.start ?? 1);
  return { role: 'listitem', value: tag === 'ol' ? start + Math.floor(index / 2) : undefined };
}

function createGroup(parent: Parents, start: number, children: ReactNode[]): ReactElement {
  const tag = tagOf(parent);
  const key = `group ${start}`;
  if (tag === 'tbody') return jsxs(tag, { 'data-confab': '', children }, key);
  const props = { 'data-confab': '', 'data-group': '', children };
  const isList = tag === 'ul' || tag === 'ol';
  return jsxs('div', isList ? { ...props, role: 'none' } : props, key);
}

/**
 * Makes a function that puts the children of a long parent in groups, so that React, layout and paint
 * skip a finished group in one step.
 */
export function createGrouper() {
  // A stream only appends, so a group is unchanged for as long as its last node is.
  const groups = new WeakMap<object, ReactElement>();

  return (parent: Parents, render: (from: number, to: number) => ReactNode[]): ReactNode[] | undefined => {
    if (!isGrouped(parent)) return undefined;
    const { children } = parent;
    const from = UNGROUPED.get(tagOf(parent))!;
    const rendered = render(0, from);
    for (let start = from; start === from || start < children.length - 1; start += GROUP_SIZE) {
      const last = start + GROUP_SIZE < children.length - 1 ? children[start + GROUP_SIZE - 1] : undefined;
      const group =
        (last && groups.get(last)) ??
        createGroup(parent, start, render(start, last ? start + GROUP_SIZE : Infinity));
      if (last) groups.set(last, group);
      rendered.push(group);
    }
    return rendered;
  };
}

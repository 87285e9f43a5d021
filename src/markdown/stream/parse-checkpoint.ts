import type { Element, Root as Hast, Nodes as HastNode, Parents as HastParent } from 'hast';
import type { Nodes, Root as Mdast } from 'mdast';
import { ELIDED, isLoose, type Cut, type Shape } from './cut';
import { startOf, type Node } from './source';

/** Where the frozen part of the tree meets the part that is parsed again. */
export interface Seam {
  /** The cut's offset in the whole text. */
  offset: number;
  context: string;
  /** How far past the context the node at the cut starts. Negative when the cut is inside it. */
  anchor: number;
  /** The Markdown nodes that must be open at the anchor, or else later text has changed their meaning. */
  shape: Shape;
  /** The way down to the cut in the rendered tree. */
  path: number[];
  /** For a cut inside text: how much of that text is frozen. */
  keep?: number;
}

const childrenOf = <Child extends Node>(node: Child) => (node as { children?: Child[] }).children ?? [];

function indexAt(children: Node[], offset: number): number {
  const index = children.findLastIndex((child) => startOf(child) <= offset);
  // The text of a code block has no position.
  return index < 0 && children.length === 1 && !children[0]!.position ? 0 : index;
}

/** Finds a cut in `fresh`, the tree that it was made for, and then in `whole`, which ends in `fresh`. */
export function toSeam(
  cut: Cut & { shape: Shape },
  shift: number,
  fresh: Hast,
  whole: Hast,
): Seam | undefined {
  const { offset, context, shape, tail } = cut;
  const target = tail === undefined ? startOf(cut.spine.at(-1)!) : offset;
  const path: number[] = [];
  let node: HastNode | undefined = fresh;
  let twin: HastNode | undefined = whole;
  while (!path.length || (tail === undefined ? !(startOf(node) >= offset) : 'children' in node)) {
    const siblings: HastNode[] = childrenOf(node);
    const index = indexAt(siblings, target);
    path.push(childrenOf(twin).length - siblings.length + index);
    node = siblings[index];
    twin = childrenOf<HastNode>(twin)[path.at(-1)!];
    if (!node || !twin) return undefined;
  }
  const text = 'value' in twin ? twin.value : '';
  if (tail !== undefined && !text.endsWith(tail)) return undefined;
  return {
    offset: offset + shift,
    context,
    anchor: tail === undefined ? target - offset : -ELIDED.length,
    shape,
    path,
    keep: tail === undefined ? undefined : text.length - tail.length,
  };
}

/** Whether a window continues what is frozen. Its lists learn that their earlier items were loose. */
export function continues(seam: Seam, window: Mdast, anchor: number): boolean {
  let node: Nodes | undefined = window;
  for (const [depth, { type, loose }] of seam.shape.entries()) {
    const children: Nodes[] = childrenOf(node);
    node = children[indexAt(children, anchor)];
    if (node?.type !== type) return false;
    // A list that starts at the seam has no frozen items.
    if (node.type !== 'list' || depth === seam.shape.length - 1) continue;
    if (!loose && isLoose(node)) return false;
    node.spread = loose;
  }
  return seam.anchor < 0 || startOf(node) === anchor;
}

/** A new tree of what `frozen` has before the seam and `fresh` has after it. It shares their nodes. */
export function graft(seam: Seam, frozen: Hast, fresh: Hast, anchor: number): Hast | undefined {
  const join = (
    old: HastNode | undefined,
    next: HastNode | undefined,
    depth: number,
  ): HastNode | undefined => {
    const index = seam.path[depth];
    if (!next || (index === undefined && seam.keep === undefined)) return next;
    if (old?.type !== next.type || (old as Element).tagName !== (next as Element).tagName) return undefined;
    if (index === undefined) {
      if (!('value' in old && 'value' in next) || !next.value.includes(ELIDED)) return undefined;
      const added = next.value.slice(next.value.indexOf(ELIDED) + ELIDED.length);
      return { ...old, value: old.value.slice(0, seam.keep) + added };
    }
    const [before, after] = [childrenOf<HastNode>(old), childrenOf<HastNode>(next)];
    const from = indexAt(after, anchor);
    const joined = join(before[index], after[from], depth + 1);
    return (
      joined &&
      ({ ...old, children: before.slice(0, index).concat(joined, after.slice(from + 1)) } as HastParent)
    );
  };
  return join(frozen, fresh, 0) as Hast | undefined;
}

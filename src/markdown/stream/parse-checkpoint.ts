import type { Element, Root as Hast, Nodes as HastNode, Parents as HastParent } from 'hast';
import type { Nodes, Root as Mdast } from 'mdast';
import { ELIDED, isLoose, type Cut, type Shape } from './cut';
import { startOf, type Node } from './source';

/** A position from which parsing resumes. The tree before it is frozen, and the text after it is parsed again. */
export interface Checkpoint {
  /** The cut's offset in the whole text. */
  offset: number;
  context: string;
  /** How far past the context the node at the cut starts. Negative when the cut is inside it. */
  anchor: number;
  /** The Markdown nodes that must be open at the anchor, or else later text has changed their meaning. */
  shape: Shape;
  /** The child indexes that lead to the cut in the rendered tree. */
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

/** Finds a cut in `parsed`, the window's tree, and then in `whole`, the document's tree, which ends with it. */
export function toCheckpoint(
  cut: Cut & { shape: Shape },
  shift: number,
  parsed: Hast,
  whole: Hast,
): Checkpoint | undefined {
  const { offset, context, shape, tail } = cut;
  const target = tail === undefined ? startOf(cut.openNodes.at(-1)!) : offset;
  const path: number[] = [];
  let node: HastNode | undefined = parsed;
  let nodeInWhole: HastNode | undefined = whole;
  while (!path.length || (tail === undefined ? !(startOf(node) >= offset) : 'children' in node)) {
    const siblings: HastNode[] = childrenOf(node);
    const index = indexAt(siblings, target);
    path.push(childrenOf(nodeInWhole).length - siblings.length + index);
    node = siblings[index];
    nodeInWhole = childrenOf<HastNode>(nodeInWhole)[path.at(-1)!];
    if (!node || !nodeInWhole) return undefined;
  }
  const text = 'value' in nodeInWhole ? nodeInWhole.value : '';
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

/** Whether a window has the checkpoint's open nodes. It also marks a list loose if its frozen items were. */
export function matchesCheckpoint(checkpoint: Checkpoint, window: Mdast, anchor: number): boolean {
  let node: Nodes | undefined = window;
  for (const [depth, { type, loose }] of checkpoint.shape.entries()) {
    const children: Nodes[] = childrenOf(node);
    node = children[indexAt(children, anchor)];
    if (node?.type !== type) return false;
    // A list that starts at the checkpoint has no frozen items.
    if (node.type !== 'list' || depth === checkpoint.shape.length - 1) continue;
    if (!loose && isLoose(node)) return false;
    node.spread = loose;
  }
  return checkpoint.anchor < 0 || startOf(node) === anchor;
}

/** A new tree of what `frozen` has before the checkpoint and `parsed` has after it. It shares their nodes. */
export function mergeTrees(
  checkpoint: Checkpoint,
  frozen: Hast,
  parsed: Hast,
  anchor: number,
): Hast | undefined {
  const join = (
    old: HastNode | undefined,
    next: HastNode | undefined,
    depth: number,
  ): HastNode | undefined => {
    const index = checkpoint.path[depth];
    if (!next || (index === undefined && checkpoint.keep === undefined)) return next;
    if (old?.type !== next.type || (old as Element).tagName !== (next as Element).tagName) return undefined;
    if (index === undefined) {
      if (!('value' in old && 'value' in next) || !next.value.includes(ELIDED)) return undefined;
      const added = next.value.slice(next.value.indexOf(ELIDED) + ELIDED.length);
      return { ...old, value: old.value.slice(0, checkpoint.keep) + added };
    }
    const [before, after] = [childrenOf<HastNode>(old), childrenOf<HastNode>(next)];
    const from = indexAt(after, anchor);
    const joined = join(before[index], after[from], depth + 1);
    return (
      joined &&
      ({ ...old, children: before.slice(0, index).concat(joined, after.slice(from + 1)) } as HastParent)
    );
  };
  return join(frozen, parsed, 0) as Hast | undefined;
}

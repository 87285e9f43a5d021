import type { Element, Nodes } from 'hast';
import { withoutTokens } from '../citations/token';

export const BREAK = /^<br\s*\/?>$/i;

export const tagOf = (node?: Nodes) => (node?.type === 'element' ? node.tagName : (node?.type ?? ''));

export const elementsOf = (node: Element) =>
  node.children.filter((child): child is Element => child.type === 'element');

/** The text of a node. It needs no recursion, so it also serves for trees too deep to render. */
export function textOf(root: Nodes): string {
  let text = '';
  for (let stack = [root], node; (node = stack.pop());) {
    if ('children' in node) for (let at = node.children.length; at--;) stack.push(node.children[at]!);
    else if (node.type === 'raw' && BREAK.test(node.value)) text += '\n';
    else if (node.type === 'text' || node.type === 'raw') text += node.value;
  }
  return withoutTokens(text);
}

import { cloneElement, isValidElement, type ReactNode } from 'react';

/** Changes what a part holds: its children or, with `asChild`, the children of its child. */
export function mapContent<Content = ReactNode>(
  asChild: boolean | undefined,
  children: Content,
  change: (content: Content) => ReactNode,
): ReactNode {
  if (!asChild || !isValidElement<{ children: Content }>(children)) return change(children);
  return cloneElement(children, undefined, change(children.props.children));
}

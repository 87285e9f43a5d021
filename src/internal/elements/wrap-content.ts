import { cloneElement, isValidElement, type ReactNode } from 'react';

/** Changes what is inside a root's element. With `asChild`, that is the children of its child. */
export function wrapContent(
  asChild: boolean | undefined,
  children: ReactNode,
  wrap: (content: ReactNode) => ReactNode,
): ReactNode {
  if (!asChild) return wrap(children);
  if (!isValidElement<{ children?: ReactNode }>(children)) return children;
  return cloneElement(children, undefined, wrap(children.props.children));
}

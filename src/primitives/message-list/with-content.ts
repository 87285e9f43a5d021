import { cloneElement, isValidElement, type ReactNode } from 'react';

/** The children for a part that adds to its content. With `asChild`, the content is that of the child. */
export function withContent(
  asChild: boolean | undefined,
  children: ReactNode,
  draw: (content: ReactNode) => ReactNode,
): ReactNode {
  return asChild && isValidElement<{ children?: ReactNode }>(children)
    ? cloneElement(children, undefined, draw(children.props.children))
    : draw(children);
}

import { cloneElement, isValidElement, type ReactNode } from 'react';

/** A part's children, or else `content`. With `asChild`, a child that is empty is filled with `content`. */
export function withDefaultContent(
  { asChild, children }: { asChild?: boolean; children?: ReactNode },
  content: ReactNode,
): ReactNode {
  if (!asChild) return children ?? content;
  const isEmpty =
    isValidElement<{ children?: ReactNode }>(children) &&
    children.type !== 'img' &&
    children.props.children === undefined;
  return isEmpty ? cloneElement(children, undefined, content) : children;
}

import { isValidElement } from 'react';

type Props = Record<string, unknown>;

/** Whether two results of a render function say the same. Elements and arrays are compared by content. */
export function isSameNode(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSameNode(item, b[index]));
  if (!isValidElement<Props>(a) || !isValidElement<Props>(b)) return false;
  const names = Object.keys({ ...a.props, ...b.props });
  return (
    a.type === b.type && a.key === b.key && names.every((name) => isSameNode(a.props[name], b.props[name]))
  );
}

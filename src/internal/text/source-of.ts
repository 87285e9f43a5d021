/** A function component's source text. Bound functions are left out, since they all have the same text. */
export const sourceOf = (component: unknown) =>
  typeof component === 'function' &&
  !component.prototype?.isReactComponent &&
  !String(component).includes('[native code]') &&
  String(component);

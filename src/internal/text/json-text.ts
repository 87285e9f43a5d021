/** Any value as text for a person to read. A tool may return something that JSON cannot hold. */
export function toText(value: unknown, indent = 2): string {
  if (typeof value === 'string') return value;
  try {
    return JSON.stringify(value, null, indent) ?? String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

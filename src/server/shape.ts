import { RequestError } from './errors';

/** Returns the value without unknown fields, or throws an error that names `path`. */
export type Check = (value: unknown, path: string) => unknown;

const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);

const check =
  (expected: string, passes: (value: unknown) => boolean): Check =>
  (value, path) => {
    if (!passes(value)) throw new RequestError(`${path ? `\`${path}\`` : 'The body'} must be ${expected}.`);
    return value;
  };

export const anything: Check = (value) => value;
export const text = check('a string', (value) => typeof value === 'string');
export const number = check('a number', Number.isFinite);
export const flag = check('true or false', (value) => typeof value === 'boolean');
export const record = check('an object', isRecord);
const array = check('an array', Array.isArray);

export const oneOf = (...allowed: string[]) =>
  check(`one of: ${allowed.join(', ')}`, (value) => allowed.includes(value as string));

export const listOf =
  (item: Check, max: number, fix = 'Send fewer'): Check =>
  (value, path) => {
    const list = array(value, path) as unknown[];
    if (list.length > max) throw new RequestError(`\`${path}\` has more than ${max} items. ${fix}.`, 413);
    return list.map((entry, index) => item(entry, `${path}[${index}]`));
  };

export function shape(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  const fields = Object.entries({ ...required, ...optional });
  return (value, path) => {
    const given = record(value, path) as Record<string, unknown>;
    const kept: Record<string, unknown> = {};
    for (const [name, field] of fields) {
      const isLeftOut = given[name] === undefined || (given[name] === null && field !== anything);
      if (name in required || !isLeftOut) kept[name] = field(given[name], path ? `${path}.${name}` : name);
    }
    return kept;
  };
}

/** An object whose `type` says which of `shapes` it has. */
export function byType(shapes: Record<string, Check>): Check {
  const typed = shape({ type: oneOf(...Object.keys(shapes)) });
  return (value, path) => {
    const { type } = typed(value, path) as { type: string };
    return { type, ...(shapes[type]?.(value, path) as object) };
  };
}

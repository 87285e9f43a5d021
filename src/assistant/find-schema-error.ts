import type { JsonSchema } from '../core/contract';

function kindOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/**
 * Describes the first wrong type, wrong enum value or missing field in a model's JSON. The chat validates
 * in full. Here the schema may come from a browser, so its patterns and references are never evaluated.
 */
export function findSchemaError(
  value: unknown,
  schema: JsonSchema | undefined,
  path = 'the value',
): string | undefined {
  const { type, enum: allowed, required, properties, items } = schema ?? {};
  const kind = kindOf(value);
  const types = [type ?? []].flat();
  if (types.length && !types.includes(kind) && !(types.includes('integer') && Number.isInteger(value))) {
    return `${path} must be of type ${types.join(' or ')}`;
  }
  if (Array.isArray(allowed) && typeof value !== 'object' && !allowed.includes(value)) {
    return `${path} must be one of ${JSON.stringify(allowed)}`;
  }
  if (typeof value !== 'object' || !value) return undefined;
  const names: unknown[] = kind === 'object' && Array.isArray(required) ? required : [];
  const missing = names.find((name) => !Object.hasOwn(value, String(name)));
  if (missing !== undefined) return `"${String(missing)}" is missing`;
  for (const [name, field] of Object.entries(value)) {
    const inner = kind === 'array' ? items : (properties as JsonSchema | undefined)?.[name];
    const error = inner && findSchemaError(field, inner as JsonSchema, kind === 'array' ? path : `"${name}"`);
    if (error) return error as string;
  }
  return undefined;
}

import type { JsonSchema } from '../../../core/contract';
import { isObject, type JsonObject } from '../json';

/** The keywords that hold a schema or a list of them, and those that hold schemas by name. */
const SUBSCHEMAS =
  /^((any|one|all)Of|(prefixI|additionalI|i)tems|additionalProperties|propertyNames|contains|not|if|then|else)$/;
const NAMED_SUBSCHEMAS = /^(properties|patternProperties|\$defs|definitions)$/;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function anyOf(schemas: unknown[]): unknown {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? {});
}

/** The same schema in draft 2020-12. `root` is where it will stand, for references into it. */
function convert(schema: unknown, root: string): JsonObject {
  // Ollama cannot read `true` or `false` as a property's schema.
  if (!isObject(schema)) return schema === false ? { not: {} } : {};
  const inner = (value: unknown): unknown => (Array.isArray(value) ? value.map(inner) : convert(value, root));
  const converted: JsonObject = {};
  for (const [key, value] of Object.entries(schema)) {
    if (NAMED_SUBSCHEMAS.test(key) && isObject(value)) {
      const name = key === 'definitions' ? '$defs' : key;
      const entries = Object.entries(value).map(([field, each]) => [field, inner(each)]);
      converted[name] = { ...(converted[name] as JsonObject), ...Object.fromEntries(entries) };
    } else if (key === '$ref' && typeof value === 'string') {
      converted.$ref = value
        .replace(/^#\/definitions\//, '#/$$defs/')
        .replace(/^#(?=$|\/(?!\$defs\/))/, root);
    } else {
      converted[key] = SUBSCHEMAS.test(key) && typeof value === 'object' ? inner(value) : value;
    }
  }

  const { additionalItems, ...array } = converted;
  if (Array.isArray(array.items)) Object.assign(array, { prefixItems: array.items, items: additionalItems });
  // OpenAI wants `items` on every array, and a server that knows no `prefixItems` goes by it alone.
  if (array.items === false) {
    const prefix = listOf(array.prefixItems);
    Object.assign(array, {
      items: anyOf(prefix),
      maxItems: Math.min(prefix.length, Number(array.maxItems ?? Infinity)),
    });
  }
  if ([array.type].flat().includes('array')) array.items = isObject(array.items) ? array.items : {};
  return array;
}

/** The fields of every object that fits `schema`, or nothing if something other than an object or null fits. */
function flatten(schema: unknown, defs: JsonObject, depth = 0): JsonObject | undefined {
  if (!isObject(schema) || depth > 8) return undefined;
  const { $ref, allOf, anyOf: some, oneOf, not, enum: values, const: only, ...own } = schema;
  const types = [own.type ?? (values || only ? 'value' : 'object')].flat();
  if (types.some((type) => type !== 'object' && type !== 'null')) return undefined;

  const flattenAll = (schemas: unknown[]) => schemas.map((each) => flatten(each, defs, depth + 1));
  const target = typeof $ref === 'string' ? [defs[$ref.replace('#/$defs/', '')]] : [];
  const all = [own, ...flattenAll([...target, ...listOf(allOf)])];
  const choices = flattenAll(
    [...listOf(some), ...listOf(oneOf)].filter((each) => (each as JsonObject).type !== 'null'),
  );
  const members = [...all, ...choices];
  if (!members.every(isObject)) return undefined;

  const fields = members.flatMap(({ properties }) => Object.entries(isObject(properties) ? properties : {}));
  const schemasOf = (name: string) => fields.filter(([other]) => other === name).map(([, field]) => field);
  const requiredBy = (member?: JsonObject) => listOf(member?.required);
  const required = new Set([
    ...all.flatMap(requiredBy),
    ...requiredBy(choices[0]).filter((name) => choices.every((choice) => requiredBy(choice).includes(name))),
  ]);
  return {
    ...(target.length > 0 && all[1]),
    ...own,
    type: 'object',
    properties: Object.fromEntries(fields.map(([name]) => [name, anyOf(schemasOf(name))])),
    ...(required.size > 0 && { required: [...required] }),
  };
}

/**
 * A tool's schema as providers want it: draft 2020-12, with a plain object at its root. A union of objects
 * becomes one object, which allows more than the union does; the chat still checks input against the
 * tool's own schema. Any other input, or one with a field's name that is refused, is wrapped as `{ input }`.
 */
export function toToolSchema(given: JsonSchema, fieldName = /^/): { schema: JsonObject; isWrapped: boolean } {
  const { $schema, $defs, ...root } = convert(given, '#');
  const flat = flatten(root, isObject($defs) ? $defs : {});
  if (!flat || Object.keys(flat.properties ?? {}).some((name) => !fieldName.test(name))) {
    const { $schema, $defs, ...input } = convert(given, '#/properties/input');
    return { schema: { type: 'object', properties: { input }, required: ['input'], $defs }, isWrapped: true };
  }
  const choices = root.anyOf ?? root.oneOf;
  const hint = choices && `It must fit one of these: ${JSON.stringify(choices)}`;
  const description = [flat.description, hint].filter(Boolean).join('\n') || undefined;
  return { schema: { ...flat, description, $defs }, isWrapped: false };
}

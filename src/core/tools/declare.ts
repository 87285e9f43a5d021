import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { lazyModule, LoadError } from '../../internal/late-loading/lazy-module';
import type { Declaration, JsonSchema } from '../contract';
import { describeThrown } from '../errors';
import type { Schema } from './infer';

// Fetched on first use, since only Valibot schemas need it.
const valibotConverter = lazyModule(
  'the converter for Valibot schemas',
  'toJsonSchema',
  () => import('@valibot/to-json-schema'),
);

async function toJsonSchema(schema: Schema): Promise<JsonSchema> {
  const standard = schema['~standard'] as
    (StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>) | undefined;
  if (!standard && Object.values(schema).some((value) => '~standard' in Object(value))) {
    throw new Error('it is a bare shape. Wrap it, as in z.object({ … }).');
  }
  if (!standard) return schema as JsonSchema;
  if (standard.jsonSchema) return standard.jsonSchema.input({ target: 'draft-07' });
  if (standard.vendor !== 'valibot') {
    throw new Error(
      `this ${standard.vendor} schema cannot describe itself. Use Zod 4.2 or later, or give a JSON Schema.`,
    );
  }
  const converter = await valibotConverter.load();
  // Checks that JSON Schema cannot express are left out here, and still made by `validate`.
  return converter.toJsonSchema(schema as never, { errorMode: 'ignore', typeMode: 'input' }) as JsonSchema;
}

export async function declare(
  { name, description, examples }: Omit<Declaration, 'schema'>,
  schema: Schema,
): Promise<Declaration> {
  try {
    const { $schema, ...json } = await toJsonSchema(schema);
    return { name, description, ...(examples && { examples }), schema: json };
  } catch (cause) {
    if (cause instanceof LoadError) throw cause;
    throw new TypeError(`The schema of "${name}" cannot be sent to a model: ${describeThrown(cause)}`, {
      cause,
    });
  }
}

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { LoadError } from '../../internal/late-loading/lazy-module';
import type { JsonSchema } from '../contract';
import { describeThrown } from '../errors';
import { declare } from './declare';
import type { Schema } from './infer';
import { findProblems } from './json-schema';
import type { Validation } from './types';

const NO_INPUT: JsonSchema = { type: 'object', properties: {} };
const MAX_PROBLEMS = 5;

/** The strictest rule among the model providers. */
const NAME = /^[\w-]{1,64}$/;
/** A form may answer an agent's interrupt, and is then named after its reason, such as `langgraph:interrupt`. */
const REASON = /^[\w.-]+(:[\w.-]+)+$/;

export interface Described<S extends Schema> {
  /** Up to 64 letters, digits, `_` and `-`. */
  name: string;
  /** Tells the model what it is for. */
  description: string;
  /** Things a user might say when they want it. */
  examples?: readonly string[];
  /** Leave it out when there is no input. */
  schema?: S;
}

const isStandard = (schema: Schema): schema is StandardSchemaV1 => '~standard' in schema;

const listProblems = (problems: [path: string, message: string][]): Validation => ({
  problem: problems
    .slice(0, MAX_PROBLEMS)
    .map(([path, message]) => (path ? `${path}: ${message}` : message))
    .join('; '),
});

function fromStandard(result: StandardSchemaV1.Result<unknown>): Validation {
  if (!result.issues) return { value: result.value };
  const keyOf = (step: PropertyKey | StandardSchemaV1.PathSegment) =>
    String(typeof step === 'object' ? step.key : step);
  return listProblems(result.issues.map(({ path = [], message }) => [path.map(keyOf).join('.'), message]));
}

function validateJson(schema: JsonSchema, value: unknown): Validation | Promise<Validation> {
  const toValidation = (problems: [string, string][]) =>
    problems.length ? listProblems(problems) : { value };
  const found = findProblems(schema, value);
  return found instanceof Promise ? found.then(toValidation) : toValidation(found);
}

/** An input that could not be checked is refused, never let through. */
function broken(thrown: unknown): Validation & { loadError?: LoadError } {
  if (!(thrown instanceof LoadError)) return { problem: describeThrown(thrown) };
  return {
    problem: `it could not be checked, so the same input may be tried again. ${thrown.message}`,
    loadError: thrown,
  };
}

/** Set when the validator did not load, so that the result says nothing about the input. */
export const loadErrorOf = (validation?: Validation) =>
  (validation as { loadError?: LoadError } | undefined)?.loadError;

function validate(schema: Schema, value: unknown): Validation | Promise<Validation> {
  try {
    if (!isStandard(schema)) {
      const result = validateJson(schema, value);
      return result instanceof Promise ? result.catch(broken) : result;
    }
    const result = schema['~standard'].validate(value);
    return result instanceof Promise ? result.then(fromStandard, broken) : fromStandard(result);
  } catch (thrown) {
    return broken(thrown);
  }
}

/** The parts that a tool and a component have in common. */
export function register(described: Described<Schema>) {
  const { name, schema = NO_INPUT } = described;
  if (
    typeof name !== 'string' ||
    !(NAME.test(name) || ('render' in described && described.render && REASON.test(name)))
  ) {
    throw new TypeError(
      `${JSON.stringify(name)} is not a name that models accept. Use 1 to 64 letters, digits, _ or -.`,
    );
  }
  return {
    name,
    validate: (input: unknown) => validate(schema, input ?? {}),
    declare: () => declare(described, schema),
  };
}

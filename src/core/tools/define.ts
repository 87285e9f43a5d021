import type { DeepPartial, Infer, Schema } from './infer';
import { register, type Described } from './schema';
import type { GeneratedComponent, Tool, ToolFormProps, ToolRunOptions } from './types';

type ToolInputUpdate<Input> = { callId: string } & (
  { phase: 'partial'; input: DeepPartial<Input> } | { phase: 'settled' | 'final'; input: Input }
);

export interface ToolDefinition<S extends Schema = Schema> extends Described<S> {
  /** The card's heading. By default it is made from `name`. */
  title?: string;
  /** Says in a sentence what this call will do. */
  summary?: (input: Infer<S>) => string;
  /** Runs the tool in the app. The model gets its result or, if it throws, the error's message. */
  run?: (input: Infer<S>, options: ToolRunOptions) => unknown;
  /** Only `false` lets `run` go ahead without asking the user. */
  confirm?: boolean;
  /** Draws an inline form, in place of `run`. It may use hooks. */
  render?: (props: ToolFormProps<Infer<S>>) => unknown;
  /** Follows the input as it streams, for a preview. It comes before any approval, so it must not act. */
  onInput?: (update: ToolInputUpdate<Infer<S>>) => void;
}

export interface ComponentDefinition<S extends Schema = Schema> extends Described<S> {
  /** Draws the component from props that have passed `schema`. It may use hooks. */
  render: (props: Infer<S>) => unknown;
}

/** Describes something that the agent can do in the app. */
export function defineTool<const S extends Schema>(definition: ToolDefinition<S>): Tool {
  const { title, summary, confirm, run, render, onInput } = definition as ToolDefinition;
  const registered = register(definition);
  if (!run === !render)
    throw new TypeError(`The tool "${definition.name}" needs either \`run\` or \`render\`.`);

  return { ...registered, title, summary, confirm, run, render, onInput };
}

/** Describes a component that a reply can place inline. */
export function defineComponent<const S extends Schema>(
  definition: ComponentDefinition<S>,
): GeneratedComponent {
  const { name, render } = definition as ComponentDefinition;
  if (typeof render !== 'function')
    throw new TypeError(`The component "${name}" needs \`render\`, a function of its props.`);
  return { ...register(definition), render };
}

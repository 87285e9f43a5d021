/** An entry of the model picker. */
export interface Model {
  /** It goes out as the turn option `model`. */
  id: string;
  /** What the picker shows. */
  label: string;
}

export interface ModelChoiceOptions {
  /** Gives the composer a picker. The chosen model, by default the first, goes out as the turn option `model`. */
  models?: readonly Model[];
  /** Controls which of `models` is chosen, by its id. */
  model?: string;
  /** The id of the model that is chosen until the user picks another. */
  defaultModel?: string;
  /** Called with the id of the model that the user picks. */
  onModelChange?: (id: string) => void;
  /** @internal The id that the user last picked. It is kept while `models` lacks it, since that may be loading. */
  pickedModel?: string;
}

export function checkModels({ models = [] }: ModelChoiceOptions): void {
  const isModel = (each?: Model) => typeof each?.id === 'string' && typeof each.label === 'string';
  if (!Array.isArray(models) || !models.every(isModel))
    throw new TypeError('`models` must be a list of { id, label }, both strings.');
}

/** The id that the picker shows and that a turn gets. */
export function currentModel({ models, model, pickedModel, defaultModel }: ModelChoiceOptions) {
  if (!models?.length) return model ?? defaultModel;
  const wanted = [model ?? pickedModel, defaultModel];
  return wanted.find((id) => models.some((each) => each.id === id)) ?? models[0]?.id;
}

/** Puts the current model in `turnOptions`. */
export function withModel<Options extends ModelChoiceOptions & { turnOptions?: object }>(
  options: Options,
): Options {
  const model = currentModel(options);
  return model === undefined ? options : { ...options, turnOptions: { ...options.turnOptions, model } };
}

'use client';
import { guard } from '../../core/dev';
import { currentModel, type Model } from '../../core/turn/models';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { usePlace } from '../../internal/hooks/use-place';

export interface ModelsState {
  /** The provider's `models`. */
  models: readonly Model[];
  /** The id that the next turn gets as its option `model`. */
  model: string | undefined;
  /** Picks one of `models` by its id, and calls `onModelChange`. */
  setModel: (id: string) => void;
}

const NO_MODELS: readonly Model[] = [];

/** The provider's models and the choice among them. With `isPicker`, the default `Composer` leaves its own picker out. */
export function useModels({ isPicker = false } = {}): ModelsState {
  const chat = useOptionalChat();
  const models = useOptionalChatSelector(({ getOptions }) => getOptions().models) ?? NO_MODELS;
  const model = useOptionalChatSelector(({ getOptions }) => currentModel(getOptions()));
  usePlace(isPicker ? chat?.internals : undefined, 'models');

  function setModel(id: string) {
    const options = chat?.getOptions();
    if (!options?.models?.some((each) => each.id === id))
      throw new RangeError(`The provider's \`models\` has none with the id "${id}".`);
    if (options.model === undefined) chat?.setOptions({ pickedModel: id });
    guard('onModelChange', () => options.onModelChange?.(id));
  }

  return { models, model, setModel };
}

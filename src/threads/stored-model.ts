import type { ModelChoiceOptions } from '../core/turn/models';

interface Chat {
  getOptions: () => ModelChoiceOptions;
  setOptions: (options: ModelChoiceOptions) => void;
}

/** Gives the chat the model that the user picked last time. Returns a function that stores a new pick. */
export function restoreModel(chat: Chat, view: { model: () => unknown; setModel: (id?: string) => void }) {
  const stored = view.model();
  if (typeof stored === 'string') chat.setOptions({ pickedModel: stored });
  let known = chat.getOptions().pickedModel;
  return () => {
    const { pickedModel } = chat.getOptions();
    if (pickedModel !== known) view.setModel((known = pickedModel));
  };
}

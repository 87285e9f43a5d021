export { ModelPicker, type ModelPickerProps } from './model-picker';
export { ModelSelect, type ModelSelectProps } from './model-select';
export { useModels, type ModelsState } from './use-models';

export { ModelPicker } from '../../model-picker';

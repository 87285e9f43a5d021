export { Dictation } from '../confab';

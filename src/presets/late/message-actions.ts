export { MessageActions } from '../confab';

export { ThreadList } from '../confab';

export { MessageReadAloud } from '../confab';

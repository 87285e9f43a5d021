export { MessageQuote } from '../confab';

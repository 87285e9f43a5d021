import type { EmbedOptions } from '../options/types';

const USUAL = {
  mode: /^(widget|inline|prompt-bar|sidebar)$/,
  position: /^(top|bottom)-(start|end|left|right)$/,
  theme: /^(auto|light|dark)$/,
  protocol: /^(confab|ai-sdk|ag-ui|openai|anthropic|ollama|text|json|websocket)$/,
  endpoint: /^(https?:\/\/[^/@]+(\/|$)|[^:]*$)/,
  locale: /^[a-z]{2,3}([-_]\w+)*$/i,
  identity: /^(true|false|name|email|phone|company|[, ])*$|^{/,
};

/**
 * The loader has no room for the real checks, in validate-options.ts. So when an option looks wrong it
 * starts the chat at once, and the error shows as the page loads and not when a visitor clicks.
 */
export const passesQuickCheck = (options: EmbedOptions) =>
  (options.endpoint || options.sendMessage) &&
  Object.entries(USUAL).every(([name, usual]) => {
    const value = options[name as keyof typeof USUAL];
    return typeof value !== 'string' || usual.test(value);
  });

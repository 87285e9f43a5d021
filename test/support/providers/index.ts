import { anthropic, ollama, openai, openaiResponses } from 'confab-ui/backends';
import { ANTHROPIC } from './anthropic';
import { OLLAMA } from './ollama';
import { DEEPSEEK, MISTRAL, OPENAI } from './openai';
import { RESPONSES } from './responses';
import { serveProvider } from './serve-provider';

/** Each mock, with the adapter and a model's name for it. */
export const PROVIDERS = {
  OpenAI: [OPENAI, openai, 'gpt-4.1'],
  DeepSeek: [DEEPSEEK, openai, 'deepseek-v4-flash'],
  Mistral: [MISTRAL, openai, 'mistral-small-latest'],
  Responses: [RESPONSES, openaiResponses, 'gpt-5'],
  Anthropic: [ANTHROPIC, anthropic, 'claude-sonnet-4-5'],
  Ollama: [OLLAMA, ollama, 'qwen3'],
};

/** A mock on loopback, with a `backend` that talks to it. */
export async function startProvider(name, { model, ...settings } = {}) {
  const [provider, adapter, usualModel] = PROVIDERS[name];
  const mock = await serveProvider(provider, settings);
  return Object.assign(mock, { backend: adapter({ url: mock.url, model: model ?? usualModel }) });
}

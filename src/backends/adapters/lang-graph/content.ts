import { isObject, parseJson, type JsonObject } from '../../shared/json';
import type { GraphMessage } from './types';

const blocksOf = (content: unknown): JsonObject[] =>
  [content].flat().map((block) => (isObject(block) ? block : { type: 'text', text: block }));

const joined = (values: unknown[]) => values.filter((value) => typeof value === 'string').join('');

export const isFromModel = ({ type }: GraphMessage) => type === 'ai' || type === 'AIMessageChunk';

export const textIn = ({ content }: GraphMessage) =>
  joined(blocksOf(content).map(({ type, text }) => type === 'text' && text));

/** LangChain has a standard block for reasoning, but most integrations still pass on their provider's own. */
export function reasoningIn({ content, additional_kwargs: extra }: GraphMessage): string {
  const read = ({ reasoning, thinking, summary, reasoning_content: given }: JsonObject): string =>
    joined([reasoning, thinking, isObject(given) ? given.text : given]) ||
    joined(blocksOf(isObject(reasoning) ? reasoning.summary : summary).map(({ text }) => text));
  return joined(blocksOf(content).map(read)) || read(extra ?? {});
}

/** The ids of a message's calls. A provider wants a result for one with broken arguments too. */
export const callIdsIn = (message: GraphMessage) =>
  [...(message.tool_calls ?? []), ...(message.invalid_tool_calls ?? [])].map(({ id }) => id);

export function resultIn(message: GraphMessage): { output: unknown } | { error: string } {
  const text = textIn(message);
  if (message.status === 'error') return { error: text };
  const isText = blocksOf(message.content).every(({ type }) => type === 'text');
  return { output: isText ? (parseJson(text) ?? text) : message.content };
}

/** The tool messages that come straight after `messages[index]`. */
export function resultsAfter(messages: readonly GraphMessage[], index: number): GraphMessage[] {
  let end = index + 1;
  while (messages[end]?.type === 'tool') end++;
  return messages.slice(index + 1, end);
}

export const lacksResult = (message: GraphMessage, index: number, all: readonly GraphMessage[]) =>
  callIdsIn(message).some((id) => !resultsAfter(all, index).some((result) => result.tool_call_id === id));

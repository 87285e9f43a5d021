import { BaseChatModel } from '@langchain/core/language_models/chat_models';
import { AIMessageChunk } from '@langchain/core/messages';
import { ChatGenerationChunk } from '@langchain/core/outputs';
import { concat } from '@langchain/core/utils/stream';
import { record, waitForRelease } from './log.mjs';

/** The words of a question that make the model call a tool. */
const CALLS = {
  weather: { city: 'Oslo' },
  remove: { path: 'a.txt' },
  erase: { path: 'b.txt' },
  wait: {},
  ask: {},
  delegate: {},
  consult: {},
  locate: {},
};

let count = 0;

/** Throws for a history that a provider would refuse. */
function check(messages) {
  const open = new Set();
  messages.forEach((message, index) => {
    const { type, content, tool_calls = [], invalid_tool_calls = [] } = message;
    if (type === 'tool' && !open.delete(message.tool_call_id)) throw new Error('400: a result has no call');
    if (type !== 'tool' && open.size) throw new Error('400: a call has no result');
    if (type === 'system' && index) throw new Error('400: a system message is not first');
    if (!content.length && !tool_calls.length) throw new Error('400: a message is empty');
    if (content.some?.((block) => block.type === 'image_url'))
      throw new Error('400: images are not supported');
    for (const { id } of [...tool_calls, ...invalid_tool_calls]) open.add(id);
  });
  if (open.size) throw new Error('400: a call has no result');
  if (messages.at(-1).type === 'ai') throw new Error('400: the last message is the model’s');
}

async function* answer(messages, signal) {
  const start = messages.findLastIndex(({ type }) => type === 'human');
  const words = messages[start].text.split(/\s+/);
  const hasResults = start < messages.length - 1;
  const calls = hasResults ? [] : words.filter((word) => Object.hasOwn(CALLS, word));
  if (words.includes('signed') && hasResults && !messages[start + 1].additional_kwargs.signature) {
    throw new Error('400: a signature is missing');
  }
  if (words.includes('think')) yield { content: [{ type: 'thinking', thinking: 'Hmm.', index: 0 }] };
  if (words.includes('garble')) {
    yield {
      content: 'Trying.',
      tool_call_chunks: [{ id: `call-${++count}`, name: 'weather', args: '][', index: 0 }],
    };
    return;
  }
  for (const [index, name] of calls.entries()) {
    const args = JSON.stringify(CALLS[name]);
    yield { tool_call_chunks: [{ id: `call-${++count}`, name, args: args.slice(0, 1), index }] };
    yield { tool_call_chunks: [{ args: args.slice(1), index }] };
  }
  if (calls.length) return yield { additional_kwargs: { signature: 'sealed' } };
  if (words.includes('fail') && record('failures', true) % 2) throw new Error('The model is down');
  yield { content: 'Answer' };
  if (words.includes('slow')) await waitForRelease(signal);
  yield { content: ` ${++count}.`, usage_metadata: { input_tokens: 3, output_tokens: 2, total_tokens: 5 } };
}

/** A model that the words of the last question drive. */
export class FakeModel extends BaseChatModel {
  _llmType() {
    return 'fake';
  }

  bindTools = () => this;

  async *_streamResponseChunks(messages, { signal }, runManager) {
    try {
      check(messages);
    } catch (error) {
      record('refusals', error.message);
      throw error;
    }
    record(
      'prompts',
      messages.map((message) => ({ type: message.type, ...message.toDict().data })),
    );
    const id = `ai-${++count}`;
    for await (const fields of answer(messages, signal)) {
      const message = new AIMessageChunk({ id, content: '', ...fields });
      const chunk = new ChatGenerationChunk({ message, text: message.text });
      yield chunk;
      await runManager?.handleLLMNewToken(chunk.text, undefined, undefined, undefined, undefined, { chunk });
    }
  }

  async _generate(...request) {
    let message;
    for await (const chunk of this._streamResponseChunks(...request)) {
      message = message ? concat(message, chunk.message) : chunk.message;
    }
    return { generations: [{ message, text: message.text }] };
  }
}

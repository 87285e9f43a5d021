import { anthropic, openaiResponses } from 'confab-ui/backends';
import { expect, test } from 'vitest';
import { withNumbers } from '../../src/core/citations/cited-text';
import { joinText } from '../../src/core/citations/join-text';
import { ask, serveEvents } from '../support/http';
import { readCorpus } from '../support/http-replay';

async function read(adapter, ...path) {
  const events = readCorpus(...path)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { message, sources } = await ask(
    adapter({ url: (await serveEvents(events)).url, model: 'recorded' }),
  );
  return { events, ...withNumbers(joinText(message.parts), sources) };
}

test('each annotation of a recorded OpenAI search takes the place of its link', async () => {
  const { events, text, cited } = await read(
    openaiResponses,
    'openai-responses',
    'openai-web-search-tool.1.chunks.txt',
  );
  expect(cited.map(({ source }) => source.url)).toEqual(
    events.flatMap(({ annotation }) => annotation?.url ?? []),
  );
  expect(text).not.toContain('utm_source');
});

test('each cited block of a recorded Anthropic search ends in its marks', async () => {
  const { events, text, cited } = await read(
    anthropic,
    'anthropic',
    'anthropic-web-search-tool.1.chunks.txt',
  );
  const citations = events.filter(({ delta }) => delta?.citation);
  const places = new Set(citations.map(({ index, delta }) => `${index} ${delta.citation.url}`));
  expect(cited.map(({ source }) => source.url)).toEqual([...places].map((place) => place.split(' ')[1]));
  for (const { index } of citations) {
    const block = events.flatMap((event) => (event.index === index && event.delta?.text) || []).join('');
    expect(text).toContain(`${block.trimEnd()}[`);
  }
});

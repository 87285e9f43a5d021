import { ChatWidget } from 'confab-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { silentVoice } from '../../../stories/support/speech';
import { button, showChat, slot, slots } from './support';

async function show(replies, props) {
  const voice = silentVoice();
  onTestFinished(voice.restore);
  const initialMessages = replies.map((reply) => ({ role: 'assistant', ...reply }));
  const shown = await showChat({ readAloud: true, showActions: 'always', initialMessages, ...props });
  await button('Read aloud').first().click();
  return { ...shown, voice };
}
const states = () => slots('readAloudButton').map(({ dataset }) => dataset.state);

test('it reads a sentence at a time in the reply’s language, without marks or code', async () => {
  const content =
    '## Titre\n\nC’est **prêt**. Voir [ici](https://example.com).\n\n```js\nrun();\n```\n\n- un\n- deux';
  const { voice } = await show([{ content, lang: 'fr' }]);
  while (voice.isSpeaking()) voice.finishSentence();
  expect(voice.spoken.map(({ text }) => text)).toEqual(['Titre', 'C’est prêt.', 'Voir ici.', 'un', 'deux']);
  expect(voice.spoken[0].lang).toBe('fr');
  await expect.poll(states).toEqual(['idle']);
});

test('reading another reply ends the first', async () => {
  const { voice } = await show([{ content: 'One. Two.' }, { content: 'Three.' }]);
  await button('Read aloud').click();
  await expect.poll(states).toEqual(['idle', 'speaking']);
  expect(voice.spoken.map(({ text }) => text)).toEqual(['One.', 'Three.']);
});

test.each([
  ['its button is pressed again', () => button('Stop reading').click()],
  ['the panel closes', ({ chat }) => chat.close()],
  ['the conversation is cleared', ({ chat }) => chat.clear()],
  ['the page is left', () => dispatchEvent(new Event('pagehide'))],
])('it stops when %s', async (_, act) => {
  const shown = await show([{ content: 'One. Two.' }], { Preset: ChatWidget, defaultOpen: true });
  expect(shown.voice.isSpeaking()).toBe(true);
  await act(shown);
  await expect.poll(shown.voice.isSpeaking).toBe(false);
  expect(shown.voice.spoken).toHaveLength(1);
});

test('a browser with no speech gets no button', async () => {
  const { rerender } = await show([{ content: 'One.' }]);
  await rerender({ readAloud: false });
  vi.stubGlobal('speechSynthesis', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  await rerender({ readAloud: true });
  expect([slot('copyButton') !== null, slot('readAloudButton')]).toEqual([true, null]);
});

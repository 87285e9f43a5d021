import { expect, userEvent, waitFor, type within } from 'storybook/test';

type Canvas = ReturnType<typeof within>;

export async function say(canvas: Canvas, text: string, name = 'Message') {
  await userEvent.click(await canvas.findByRole('textbox', { name }));
  await userEvent.paste(text);
  // On a touch screen Enter alone breaks the line.
  await userEvent.keyboard('{Control>}{Enter}{/Control}');
}

/** Finds text in a bubble, and not its copy for screen readers. */
export const findInChat = (canvas: Canvas, text: string | RegExp) =>
  canvas.findByText(text, { ignore: '[aria-live]' });

export const replyEnds = (canvas: Canvas) =>
  waitFor(() => expect(canvas.queryByRole('button', { name: 'Stop' })).toBeNull());

/** Selects `words`, which must be within one text node of `element`. */
export function selectWords(element: Element, words: string) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const start = node.data.indexOf(words);
    if (start >= 0) return getSelection()?.setBaseAndExtent(node, start, node, start + words.length);
  }
  throw new Error(`No text node holds "${words}".`);
}

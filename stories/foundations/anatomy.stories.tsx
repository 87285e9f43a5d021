import type { Meta, StoryContext, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, waitFor } from 'storybook/test';
import { chartIsDrawn } from '../support/mcp-apps';
import { Anatomy } from './anatomy/anatomy';
import { SLOTS, type SceneName } from './anatomy/slots';
import { parameters } from './page';

export default { title: 'Foundations/Anatomy', parameters } satisfies Meta;

const canDictate = 'SpeechRecognition' in window || 'webkitSpeechRecognition' in window;

/** `reveal` does what a user would to bring out the slots that come and go. */
const story = (scene: SceneName, reveal?: (context: StoryContext) => Promise<unknown>): StoryObj => ({
  render: () => <Anatomy scene={scene} />,
  async play(context) {
    const { canvas, canvasElement } = context;
    await reveal?.(context);
    const names = Object.keys(SLOTS[scene]).filter((name) => canDictate || name !== 'dictationButton');
    // Mermaid is large, and is fetched on demand.
    await waitFor(
      () => expect(names.filter((name) => !canvasElement.querySelector(`.slot-${name}`))).toEqual([]),
      {
        timeout: 50_000,
      },
    );

    await fireEvent.pointerMove(canvasElement.querySelector(`.slot-${names[2]}`)!);
    await canvas.findByText(`classNames={{ ${names[2]}: '…' }}`);
    await fireEvent.click(canvas.getByText(names[1], { selector: 'button' }));
    await waitFor(() =>
      expect(canvasElement.querySelector(`.slot-${names[1]}`)).toHaveStyle({ outlineStyle: 'solid' }),
    );
  },
});

export const Widget = story('widget');

export const Messages = story('messages', ({ canvas, userEvent }) =>
  userEvent.click(canvas.getAllByRole('button', { name: 'Edit' })[1]),
);

export const Markdown = story('markdown');

export const Tools = story('tools');

export const Apps = story('apps', ({ canvasElement }) => chartIsDrawn(canvasElement));

export const Gates = story('gates', ({ canvas, userEvent }) =>
  userEvent.click(canvas.getByRole('button', { name: 'Continue' })),
);

export const States = story('states', async ({ canvas, userEvent }) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['…'], 'Notes.txt'));
  for (const type of ['drop', 'dragover'])
    canvas
      .getByRole('textbox', { name: 'Message' })
      .dispatchEvent(new DragEvent(type, { bubbles: true, dataTransfer }));
  await userEvent.click(canvas.getByRole('button', { name: 'Can’t connect' }));

  const log = canvas.getByRole('log', { name: 'A longer conversation' });
  await waitFor(() => expect(log.querySelectorAll('.slot-message')).toHaveLength(12));
  await userEvent.hover(log);
  await fireEvent.keyDown(log, { key: 'Home' });
});

export const Threads = story('threads', async ({ canvas, userEvent }) => {
  await userEvent.click(await canvas.findByRole('button', { name: 'Show conversations' }));
  await userEvent.click(canvas.getByLabelText('Options for Which plan suits us?'));
});

export const Menus = story('menus');

export const Layouts = story('layouts');

export const Looks = story('looks');

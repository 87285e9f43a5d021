import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chat, ChatFooter, ChatProvider, ChatRoot, Composer, MessageList } from 'confab-ui';
import { expect, fn, waitFor } from 'storybook/test';
import { LoadError, type LazyModule } from '../../src/internal/late-loading/lazy-module';
import { dictationCode, threadListCode } from '../../src/presets/extras';
import { defaultRowCode } from '../../src/primitives/message-list/rows';
import { echo } from '../support/content';
import { inFrame } from '../support/decorators';

const meta = {
  title: 'Presets/Failed to load',
  component: Chat,
  args: {
    sendMessage: echo,
    onError: fn(),
    initialMessages: [
      { role: 'user', content: 'When do you open?' },
      { role: 'assistant', content: 'At nine, from Monday to Friday.' },
    ],
  },
  decorators: [inFrame],
} satisfies Meta<typeof Chat>;
export default meta;
type Story = StoryObj<typeof meta>;

const failToLoad = fn(() => Promise.reject(new LoadError('a view', new Error('The network is down.'))));

/** Makes `code` fail for the length of a story, even if an earlier story has loaded it. */
const without = (code: LazyModule<unknown>) => () => {
  const { load, loaded } = code;
  Object.assign(code, { load: failToLoad, loaded: undefined });
  return () => void Object.assign(code, { load, loaded });
};

const triesAgain: NonNullable<Story['play']> = async ({ canvas, userEvent, args }) => {
  const button = await canvas.findByRole('button', { name: 'Try again' });
  await expect(canvas.getByRole('alert')).toHaveTextContent('Part of the chat could not be loaded.');
  failToLoad.mockClear();
  await userEvent.click(button);
  await expect(failToLoad).toHaveBeenCalledOnce();
  await waitFor(() => expect(button).not.toHaveAttribute('aria-busy'));
  await expect(args.onError).toHaveBeenCalledOnce();
  button.blur();
};

/** Without dictation or the message actions, the chat works on under a notice. */
export const AboveTheComposer: Story = {
  args: { dictation: true },
  beforeEach: without(dictationCode),
  play: triesAgain,
};

export const History: Story = {
  args: { history: true },
  beforeEach: without(threadListCode),
  play: async (context) => {
    await context.userEvent.click(await context.canvas.findByRole('button', { name: 'History' }));
    await triesAgain(context);
  },
};

/** A `MessageList` with no children shows each message as plain text. */
export const PlainRows: Story = {
  render: ({ sendMessage, initialMessages, onError }) => (
    <ChatProvider {...{ sendMessage, initialMessages, onError }}>
      <ChatRoot>
        <MessageList />
        <ChatFooter>
          <Composer />
        </ChatFooter>
      </ChatRoot>
    </ChatProvider>
  ),
  beforeEach: without(defaultRowCode),
  play: triesAgain,
};

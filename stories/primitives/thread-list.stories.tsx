import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ThreadList,
  ThreadListItem,
  ThreadListItemDelete,
  ThreadListItemOpen,
  ThreadListItemRename,
  ThreadListItems,
  ThreadListNew,
  ThreadListRoot,
  ThreadListSearch,
} from 'confab-ui';
import { ar } from 'confab-ui/locales/ar';
import { expect, fn } from 'storybook/test';
import { inArabic, inChatFrame } from '../support/decorators';
import '../support/own-cards.css';

function thread(title: string, daysAgo: number) {
  const day = new Date();
  day.setDate(day.getDate() - daysAgo);
  return { id: title, title, updatedAt: day.getTime() };
}

const threads = [
  thread('Which plan suits a team of twelve?', 0),
  thread('Change the delivery address of an order that has already left the warehouse', 0),
  thread('Invoice for March', 1),
  thread('Single sign-on', 4),
  thread('Exporting our data', 20),
  { id: 'first', title: 'Getting started', updatedAt: new Date(2025, 5, 12).getTime() },
];

const meta = {
  title: 'Primitives/ThreadList',
  component: ThreadList,
  tags: ['autodocs'],
  args: {
    threads,
    currentId: threads[0].id,
    onNew: fn(),
    onOpen: fn(),
    onRename: fn(),
    onDelete: fn(),
    onUndo: fn(),
    onExport: fn(),
  },
  decorators: [inChatFrame],
} satisfies Meta<typeof ThreadList>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  play: async ({ canvas, args }) => {
    for (const name of ['Today', 'Yesterday', 'Previous 7 days', 'Previous 30 days', 'June 2025']) {
      await expect(canvas.getByRole('list', { name })).toBeVisible();
    }
    canvas.getByRole('button', { name: 'Single sign-on' }).click();
    await expect(args.onOpen).toHaveBeenCalledWith('Single sign-on');
  },
};

export const Unread: Story = {
  args: { threads: threads.map((each, index) => ({ ...each, unread: index === 1 || index === 2 })) },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('button', { name: 'Invoice for March, unread' })).toBeVisible();
  },
};

export const Options: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Options for Invoice for March' }));
    await expect(canvas.getByRole('button', { name: 'Export as Markdown' })).toBeVisible();
  },
};

export const Renaming: Story = {
  play: async (context) => {
    const { canvas, userEvent } = context;
    await Options.play?.(context);
    await userEvent.click(canvas.getByRole('button', { name: 'Rename' }));
    await expect(canvas.getByRole('textbox', { name: 'Title' })).toHaveFocus();
  },
};

export const Deleted: Story = {
  args: { deleted: thread('Old quote', 2) },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Undo' }));
    await expect(args.onUndo).toHaveBeenCalledOnce();
  },
};

export const NoMatch: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('searchbox'), 'refund');
    await expect(canvas.getByText('No conversation matches.')).toBeVisible();
  },
};

export const Empty: Story = { args: { threads: [] } };

export const ManyThreads: Story = {
  args: { threads: Array.from({ length: 1000 }, (_, index) => thread(`Question ${index + 1}`, index)) },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Show more'));
    await expect(canvas.getAllByText(/^Question/)).toHaveLength(100);
  },
};

export const RightToLeft: Story = {
  args: {
    threads: [thread('متى يصل طلبي؟', 0), thread('Invoice for March', 1)],
    deleted: thread('عرض قديم', 2),
  },
  decorators: [inArabic],
  play: async ({ canvas }) =>
    expect(getComputedStyle(canvas.getByRole('list', { name: ar.labels.today })).direction).toBe('rtl'),
};

/** A design of one's own, from the parts. It has no `ThreadListUndo`, so the root offers Undo. */
export const FromParts: Story = {
  render: (args) => (
    <ThreadListRoot {...args} asChild>
      <nav className="own-index">
        <header>
          <h2>Notebook</h2>
          <ThreadListNew asChild>
            <button>New page</button>
          </ThreadListNew>
          <ThreadListSearch asChild>
            <input placeholder="Find a page" />
          </ThreadListSearch>
        </header>
        <ThreadListItems>
          {({ title }) => (
            <ThreadListItem asChild>
              <li className="own-entry">
                <ThreadListItemOpen asChild>
                  <button className="own-main">{title}</button>
                </ThreadListItemOpen>
                <ThreadListItemRename asChild>
                  <button aria-label={`Rename ${title}`}>Rename</button>
                </ThreadListItemRename>
                <ThreadListItemDelete asChild>
                  <button aria-label={`Delete ${title}`}>Delete</button>
                </ThreadListItemDelete>
              </li>
            </ThreadListItem>
          )}
        </ThreadListItems>
      </nav>
    </ThreadListRoot>
  ),
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Rename Single sign-on' }));
    await userEvent.keyboard('SSO{Enter}');
    await expect(args.onRename).toHaveBeenCalledWith('Single sign-on', 'SSO');
    await expect(canvas.getByRole('button', { name: 'Single sign-on' })).toHaveFocus();
    await userEvent.click(canvas.getByRole('heading'));
  },
};

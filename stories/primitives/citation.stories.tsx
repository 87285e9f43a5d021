import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ChatMessage,
  ChatProvider,
  Citation,
  CitationCard,
  CitationExcerpt,
  CitationMark,
  CitationRoot,
  CitationTitle,
  useCitation,
  type MessageInput,
  type SourcePart,
} from 'confab-ui';
import { expect, waitFor } from 'storybook/test';
import { inArabic } from '../support/decorators';

const returns: SourcePart = {
  type: 'source',
  title: 'Returns and refunds',
  url: 'https://help.example.com/returns',
  excerpt: 'Unworn items can be returned within 30 days of delivery, for a full refund.',
};
const policy: SourcePart = { type: 'source', title: 'policy.pdf', excerpt: 'Return postage is prepaid.' };
const banks: SourcePart = { type: 'source', url: 'https://www.example.org/card-payments' };

const reply = (content: string, more?: Partial<MessageInput>): MessageInput => ({
  role: 'assistant',
  content,
  parts: [returns, policy, banks],
  ...more,
});

const ANSWER =
  'You have **30 days** to return the shoes [1], and the postage is free【4:0†policy.pdf】.\n\n' +
  '- The refund goes to the card that you paid with.[1][2]\n- Most banks show it within five days.[3]';

const meta = {
  title: 'Primitives/Citation',
  component: Citation,
  subcomponents: { CitationRoot, CitationMark, CitationCard },
  tags: ['autodocs', 'all-modes'],
  args: { source: returns, number: 1 },
  decorators: [
    (Story) => (
      <div className="column" style={{ minHeight: 280 }}>
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof Citation>;
export default meta;
type Story = StoryObj<typeof meta>;

const showing = (message: MessageInput): Story => ({ render: () => <ChatMessage message={message} /> });

const opens =
  (name: RegExp): Story['play'] =>
  async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getAllByRole('button', { name })[0]!);
    await waitFor(() => expect(canvas.getByRole('note')).toBeVisible());
  };

/** A reply draws a mark for each number, provider's marker and annotation that has a source. */
export const InAReply: Story = {
  ...showing(reply(ANSWER)),
  play: async ({ canvas }) =>
    expect(canvas.getAllByRole('button', { name: /^Source/ }).map(({ textContent }) => textContent)).toEqual([
      '[1]',
      '[2]',
      '[1]',
      '[2]',
      '[3]',
    ]),
};

export const Open: Story = { ...showing(reply(ANSWER)), play: opens(/Returns/) };

/** The title is not a link. */
export const WithNoAddress: Story = { ...showing(reply(ANSWER)), play: opens(/policy/) };

export const WithOnlyAnAddress: Story = { ...showing(reply(ANSWER)), play: opens(/example\.org/) };

export const LongDetails: Story = {
  ...showing(
    reply('The terms are long.[1]', {
      parts: [
        {
          ...returns,
          title:
            'Terms of sale for orders that are placed online, by phone or in a shop, with the exceptions for each country and region that we deliver to',
          excerpt: `${returns.excerpt} `.repeat(8),
        },
      ],
    }),
  ),
  play: opens(/Terms/),
};

/** Half of a marker is held back until the rest arrives. */
export const Streaming: Story = {
  ...showing(reply('You have 30 days [1], and the postage is free【4:0†poli', { status: 'streaming' })),
  play: async ({ canvasElement }) => expect(canvasElement).not.toHaveTextContent('†'),
};

/** A number with no source, an index and code stay text. A provider's marker with no source is dropped. */
export const NotCitations: Story = {
  ...showing(reply('Clause [7] covers it【4:0†gone.pdf】. Read arr[1], or `rows[2]`.')),
  play: async ({ canvas }) => expect(canvas.queryByRole('button', { name: /^Source/ })).toBeNull(),
};

/** `citations={false}` */
export const Off: Story = {
  render: () => (
    <ChatProvider citations={false}>
      <ChatMessage message={reply(ANSWER)} />
    </ChatProvider>
  ),
  play: NotCitations.play,
};

export const InArabic: Story = {
  ...showing(
    reply('يمكنك إرجاع الحذاء خلال ثلاثين يومًا[1][2]، والشحن مجاني.', {
      parts: [
        {
          ...returns,
          title: 'الإرجاع والاسترداد',
          excerpt: 'يمكن إرجاع المنتجات خلال ثلاثين يومًا من التسليم.',
        },
        policy,
      ],
    }),
  ),
  decorators: [inArabic],
  play: opens(/الإرجاع/),
};

const Name = () => <>{useCitation().title}</>;

/** `renderers.citation` draws each mark from the parts: here, with the source's name in place of its number. */
export const FromParts: Story = {
  render: () => (
    <ChatProvider
      renderers={{
        citation: (props) => (
          <CitationRoot {...props}>
            <CitationMark style={{ paddingInline: 8 }}>
              <Name />
            </CitationMark>
            <CitationCard>
              <CitationExcerpt />
              <CitationTitle />
            </CitationCard>
          </CitationRoot>
        ),
      }}
    >
      <ChatMessage message={reply('You have 30 days. [1] The postage is free. [2]')} />
    </ChatProvider>
  ),
  play: opens(/Returns/),
};

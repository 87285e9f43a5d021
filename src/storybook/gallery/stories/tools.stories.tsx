import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  ChatRoot,
  Citation,
  defineComponent,
  defineTool,
  InlineComponent,
  Plan,
  Reasoning,
  Sources,
  Steps,
  ToolCard,
  type Part,
} from 'confab-ui';
import { Row, State, States } from './wrappers';

export default {
  title: 'Confab gallery/Tools and sources',
  tags: ['!autodocs'],
  parameters: { layout: 'padded' },
} satisfies Meta;

const call = { id: 'call', name: 'find_order', input: { order: 1042 } };

export const ToolCardStates: StoryObj = {
  name: 'ToolCard',
  render: () => (
    <States>
      <State caption="Running">
        <ToolCard call={{ ...call, state: 'running' }} />
      </State>
      <State caption="Running, with progress">
        <ToolCard call={{ ...call, state: 'running', output: 'Checked 3 of 8 warehouses' }} />
      </State>
      <State caption="Done">
        <ToolCard call={{ ...call, state: 'done', output: { arrives: 'Friday' } }} />
      </State>
      <State caption="Failed">
        <ToolCard call={{ ...call, state: 'failed', error: 'No order has that number.' }} />
      </State>
      <State caption="Done, unfolded">
        <ToolCard call={{ ...call, state: 'done', output: { arrives: 'Friday' } }} defaultOpen />
      </State>
      <State caption="Failed, unfolded">
        <ToolCard call={{ ...call, state: 'failed', error: 'No order has that number.' }} defaultOpen />
      </State>
      <State caption="Declined">
        <ToolCard call={{ ...call, state: 'declined' }} />
      </State>
      <State caption="Interrupted">
        <ToolCard call={{ ...call, state: 'interrupted' }} />
      </State>
    </States>
  ),
};

const pickDay = defineTool({
  name: 'pick_delivery_day',
  description: 'Lets the customer pick a day for the delivery.',
  schema: { type: 'object' },
  render: ({ submit }) => (
    <Row>
      {['Thursday', 'Friday', 'Saturday'].map((day) => (
        <Button key={day} onClick={() => submit(day)}>
          {day}
        </Button>
      ))}
    </Row>
  ),
});

export const ToolCardAwaiting: StoryObj = {
  name: 'ToolCard: awaiting the user',
  render: () => (
    <States>
      <State caption="Awaiting approval">
        <ToolCard
          call={{
            id: 'call',
            name: 'issue_refund',
            state: 'awaiting-approval',
            input: { order: 1042, amount: '$48' },
          }}
        />
      </State>
      <State caption="Awaiting input">
        <ToolCard
          tool={pickDay}
          call={{ id: 'call', name: pickDay.name, state: 'awaiting-input', input: {} }}
        />
      </State>
    </States>
  ),
};

const orderStatus = defineComponent({
  name: 'order_status',
  description: 'Shows when an order arrives.',
  schema: { type: 'object' },
  render: () => 'Order 1042 arrives on Friday.',
});

export const InlineComponentStates: StoryObj = {
  name: 'InlineComponent',
  render: () => (
    <States>
      <State caption="Registered">
        <InlineComponent name={orderStatus.name} props={{}} components={[orderStatus]} />
      </State>
      <State caption="Unknown">
        <InlineComponent name="delivery_map" />
      </State>
    </States>
  ),
};

const REASONING = 'The order arrived 12 days ago.\n\nReturns are open for 30 days, which leaves 18.';

export const ReasoningStates: StoryObj = {
  name: 'Reasoning',
  render: () => (
    <States columns={1}>
      <State caption="Streaming">
        <Reasoning streaming>{REASONING}</Reasoning>
      </State>
      <State caption="Folded">
        <Reasoning duration={4000}>{REASONING}</Reasoning>
      </State>
      <State caption="Unfolded">
        <Reasoning duration={4000} defaultOpen>
          {REASONING}
        </Reasoning>
      </State>
    </States>
  ),
};

const steps: Part[] = [
  { type: 'reasoning', text: REASONING, duration: 4000, timing: { start: 0, end: 4000 } },
  { type: 'tool', ...call, state: 'done', timing: { start: 4000, end: 12_000 } },
];

export const StepsStates: StoryObj = {
  name: 'Steps',
  render: () => (
    <States columns={1}>
      <State caption="Running">
        <Steps parts={[{ type: 'tool', ...call, state: 'running' }]} />
      </State>
      <State caption="Folded, with a call that failed">
        <Steps parts={[...steps, { type: 'tool', id: 'refund', name: 'refund', state: 'failed' }]} />
      </State>
      <State caption="Unfolded">
        <Steps parts={steps} defaultOpen />
      </State>
    </States>
  ),
};

export const PlanStates: StoryObj = {
  name: 'Plan',
  render: () => (
    <States columns={1}>
      <State caption="A task in each state">
        <Plan
          tasks={[
            { title: 'Find the order', state: 'done', detail: 'It arrived 12 days ago.' },
            { title: 'Book a pickup', state: 'failed' },
            { title: 'Send a reminder', state: 'skipped' },
            { title: 'Make a return label', state: 'running' },
            { title: 'Refund the order' },
          ]}
        />
      </State>
    </States>
  ),
};

const manySources = Array.from({ length: 9 }, (_, index) => ({
  title: `Chapter ${index + 1}`,
  url: `https://example.com/${index + 1}`,
}));

const cited = { title: 'Returns policy', url: 'https://example.com/returns', excerpt: 'Within 30 days.' };

export const CitationStates: StoryObj = {
  name: 'Citation',
  render: () => (
    <States columns={1}>
      <State caption="Closed, and open">
        <div style={{ height: 128 }}>
          <ChatRoot layout="contents">
            Returns are free <Citation source={cited} number={1} /> for 30 days{' '}
            <Citation source={cited} number={2} defaultOpen />.
          </ChatRoot>
        </div>
      </State>
    </States>
  ),
};

export const SourcesStates: StoryObj = {
  name: 'Sources',
  render: () => (
    <States columns={1}>
      <State caption="With a title, with only an address, and with no link">
        <Sources
          sources={[
            { title: 'Returns policy', url: 'https://example.com/returns' },
            { url: 'https://example.org/delivery' },
            { title: 'Staff handbook' },
          ]}
        />
      </State>
      <State caption="Many, folded">
        <Sources sources={manySources} />
      </State>
    </States>
  ),
};

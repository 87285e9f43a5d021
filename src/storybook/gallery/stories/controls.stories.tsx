import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Attachments,
  Button,
  ChoiceButtons,
  ClearButton,
  Composer,
  ConnectionStatus,
  Dictation,
  Fab,
  HistoryButton,
  IconButton,
  LoadNotice,
  MessageQueue,
  ModelPicker,
  type Connection,
  type QueueItem,
} from 'confab-ui';
import type { CSSProperties } from 'react';
import { Row, State, States } from './wrappers';
import { SampleCommandMenu, SampleMentionMenu } from './sample-menus';
import { CONVERSATION, noop, QUESTION, SUGGESTIONS } from './samples';

export default {
  title: 'Confab gallery/Controls',
  tags: ['!autodocs'],
  parameters: { layout: 'padded' },
} satisfies Meta;

export const ComposerStates: StoryObj = {
  name: 'Composer',
  render: () => (
    <States>
      <State caption="Empty">
        <Composer />
      </State>
      <State caption="Ready to send">
        <Composer defaultValue={QUESTION} />
      </State>
      <State caption="During a reply">
        <Composer busy />
      </State>
      <State caption="Disabled">
        <Composer disabled />
      </State>
      <State caption="Near the limit">
        <Composer defaultValue={QUESTION} maxLength={28} />
      </State>
      <State caption="Too long">
        <Composer defaultValue={QUESTION} maxLength={20} />
      </State>
      <State caption="Several lines">
        <Composer defaultValue={'Please send these together:\nthe desk lamp\nthe two notebooks'} />
      </State>
      <State caption="Stacked">
        <Composer layout="stacked" defaultValue={QUESTION} />
      </State>
    </States>
  ),
};

const files = [
  { id: 'invoice', name: 'invoice.pdf', size: 48_000 },
  { id: 'notes', name: 'delivery-notes.txt', size: 2000 },
];

export const ComposerAddOns: StoryObj = {
  name: 'Attachments and Dictation',
  render: () => (
    <States>
      <State caption="Attachments">
        <Composer>
          <Attachments />
        </Composer>
      </State>
      <State caption="Dictation, where the browser has speech recognition">
        <Composer>
          <Dictation />
        </Composer>
      </State>
      <State caption="With files">
        <Composer defaultValue="Here are both files.">
          <Attachments defaultFiles={files} />
        </Composer>
      </State>
      <State caption="Stacked, with both">
        <Composer layout="stacked" start={<Attachments />}>
          <Dictation />
        </Composer>
      </State>
    </States>
  ),
};

export const MenuStates: StoryObj = {
  name: 'Commands, mentions and models',
  render: () => (
    <States>
      <State caption="CommandMenu">
        <SampleCommandMenu />
      </State>
      <State caption="MentionMenu, with no match">
        <SampleMentionMenu />
      </State>
      <State caption="ModelPicker" models={[{ id: 'fast', label: 'Fast' }]}>
        <Composer layout="stacked" start={<ModelPicker />} />
      </State>
    </States>
  ),
};

const queued = (content: string): QueueItem => ({
  id: content,
  role: 'user',
  content,
  parts: [],
  status: 'complete',
  createdAt: 0,
});
const queue = { items: SUGGESTIONS.map(queued), onEdit: noop, onRemove: noop, onResume: noop };

export const MessageQueueStates: StoryObj = {
  name: 'MessageQueue',
  render: () => (
    <States>
      <State caption="During a reply">
        <MessageQueue {...queue} />
      </State>
      <State caption="On hold">
        <MessageQueue {...queue} hold="stopped" />
      </State>
      <State caption="Being edited">
        <MessageQueue {...queue} items={[{ ...queued(QUESTION), editDraft: QUESTION }]} />
      </State>
    </States>
  ),
};

export const ChoiceButtonsStates: StoryObj = {
  name: 'ChoiceButtons',
  render: () => (
    <States columns={1}>
      <State caption="Replies">
        <ChoiceButtons options={SUGGESTIONS} />
      </State>
      <State caption="Suggestions">
        <ChoiceButtons options={SUGGESTIONS} variant="suggestions" />
      </State>
      <State caption="Disabled">
        <ChoiceButtons options={SUGGESTIONS} disabled />
      </State>
    </States>
  ),
};

export const ButtonStates: StoryObj = {
  name: 'Button',
  render: () => (
    <States columns={1}>
      {[false, true].map((disabled) => (
        <State key={String(disabled)} caption={disabled ? 'Disabled' : 'Enabled'}>
          <Row>
            <Button variant="primary" disabled={disabled}>
              Primary
            </Button>
            <Button variant="neutral" disabled={disabled}>
              Neutral
            </Button>
            <Button variant="quiet" disabled={disabled}>
              Quiet
            </Button>
          </Row>
        </State>
      ))}
    </States>
  ),
};

const plusIcon = (
  <svg
    aria-hidden
    width="16"
    height="16"
    viewBox="0 0 24 24"
    stroke="currentColor"
    strokeWidth="2"
    strokeLinecap="round"
  >
    <path d="M12 5v14M5 12h14" />
  </svg>
);

export const IconButtons: StoryObj = {
  name: 'IconButton, ClearButton and HistoryButton',
  render: () => (
    <States width={140} columns={5}>
      <State caption="IconButton">
        <IconButton label="Add">{plusIcon}</IconButton>
      </State>
      <State caption="IconButton, disabled">
        <IconButton label="Add" disabled>
          {plusIcon}
        </IconButton>
      </State>
      <State caption="ClearButton" initialMessages={CONVERSATION}>
        <ClearButton />
      </State>
      <State caption="HistoryButton">
        <HistoryButton />
      </State>
      <State caption="HistoryButton, open">
        <HistoryButton open />
      </State>
    </States>
  ),
};

/** Takes the button out of the window's corner, so that its states can be shown together. */
const inFlow: CSSProperties = { position: 'relative', inset: 'auto' };

export const FabStates: StoryObj = {
  name: 'Fab',
  render: () => (
    <States width={240} columns={3}>
      <State caption="Closed">
        <Fab style={inFlow} />
      </State>
      <State caption="Open">
        <Fab style={inFlow} open />
      </State>
      <State caption="Unread">
        <Fab style={inFlow} unread={3} />
      </State>
      <State caption="With a label">
        <Fab style={inFlow}>Ask us</Fab>
      </State>
      <State caption="Loading">
        <Fab style={inFlow} status="loading" />
      </State>
      <State caption="Failed to load">
        <Fab style={inFlow} status="failed" />
      </State>
    </States>
  ),
};

const CONNECTIONS: Record<string, Connection> = {
  Connected: { state: 'connected' },
  Connecting: { state: 'connecting' },
  Disconnected: { state: 'disconnected' },
  'Error, with a hint': { state: 'error', hint: 'Check that the server is running.' },
  'Gave up': { state: 'gave-up' },
};

export const ConnectionStatusStates: StoryObj = {
  name: 'ConnectionStatus',
  render: () => (
    <States width={180} columns={3}>
      {Object.entries(CONNECTIONS).map(([caption, connection]) => (
        <State key={caption} caption={caption}>
          <ConnectionStatus connection={connection} onReconnect={noop} />
        </State>
      ))}
    </States>
  ),
};

export const LoadNoticeStates: StoryObj = {
  name: 'LoadNotice',
  render: () => (
    <States>
      <State caption="Failed">
        <Row>
          <LoadNotice views={[{ failed: true, isRetrying: false, retry: noop }]} />
        </Row>
      </State>
      <State caption="Trying again">
        <Row>
          <LoadNotice views={[{ failed: true, isRetrying: true, retry: noop }]} />
        </Row>
      </State>
    </States>
  ),
};

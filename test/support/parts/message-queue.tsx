import { MessageQueueItem, MessageQueueItems, MessageQueueRoot } from 'confab-ui';

const item = {
  id: 'q1',
  role: 'user',
  content: 'And the postage?',
  parts: [],
  status: 'complete',
  createdAt: 0,
};
const queue = { items: [item], hold: 'stopped', onEdit() {}, onRemove() {}, onResume() {} };

const inRoot = (child) => <MessageQueueRoot {...queue}>{child}</MessageQueueRoot>;
const inItems = (child) => inRoot(<MessageQueueItems>{child}</MessageQueueItems>);
const inItem = (child) => inItems(<MessageQueueItem>{child}</MessageQueueItem>);

export default {
  MessageQueue: ['queue', queue],
  MessageQueueItem: ['queueItem', {}, inItems],
  MessageQueueItemEdit: ['queueEditButton', {}, inItem],
  MessageQueueItemRemove: ['queueRemoveButton', {}, inItem],
  MessageQueueItemText: ['queueItemText', {}, inItem],
  MessageQueueItems: ['queueItems', {}, inRoot],
  MessageQueueResume: ['queueResumeButton', {}, inRoot],
  MessageQueueRoot: ['queue', queue],
  MessageQueueStatus: ['queueStatus', {}, inRoot],
};

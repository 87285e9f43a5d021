import type { QueueItem } from 'confab-ui';

export const queued = (content: string, fields?: Partial<QueueItem>): QueueItem => ({
  id: content,
  role: 'user',
  content,
  parts: [{ type: 'text', text: content }],
  status: 'complete',
  createdAt: 0,
  ...fields,
});

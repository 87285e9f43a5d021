import type { Decorator } from '@storybook/react-vite';
import type { Command, MentionOption, Model } from 'confab-ui';

export const COMMANDS: Command[] = [
  {
    name: 'summarize',
    description: 'Sum up this conversation',
    run: ({ chat }) => chat.send('Summarize this conversation.'),
  },
  {
    name: 'search',
    argument: 'topic',
    description: 'Look something up on the web',
    run: ({ chat, args }) => chat.send(`Search the web for ${args}.`),
  },
  {
    name: 'feedback',
    description: 'Start a note to the team',
    run: ({ chat }) => chat.setDraft('I would like to suggest '),
  },
  { name: 'new', description: 'Start a new conversation', run: ({ chat }) => chat.clear() },
];

export const PEOPLE: MentionOption[] = [
  { id: 'u1', label: 'Amara Okafor', description: 'Design', data: { kind: 'person' } },
  { id: 'u2', label: 'André Martin', description: 'Finance', data: { kind: 'person' } },
  { id: 'u3', label: 'Mei Tanaka', description: 'Research', data: { kind: 'person' } },
  { id: 'f1', label: 'Annual report.pdf', description: 'Updated in March', data: { kind: 'file' } },
];

export const MODELS: Model[] = [
  { id: 'fast', label: 'Fast' },
  { id: 'balanced', label: 'Balanced' },
  { id: 'deep', label: 'Deep research' },
];

/** Leaves room above a composer for its menu. */
export const underMenu: Decorator = (Story) => (
  <div className="column" style={{ paddingBlockStart: 248 }}>
    <Story />
  </div>
);

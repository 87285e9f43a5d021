import type { MessageInput, SendMessage } from 'confab-ui';
import { scripted } from 'confab-ui/testing';

/** A fixed time, so that a story looks the same on every run. */
export const NOON = new Date(2026, 2, 12, 12, 0).getTime();

export const GUIDE = `A backend is an **async generator**. Each string it yields is more of the reply:

\`\`\`ts
async function* sendMessage(messages, { signal }) {
  yield 'Hello, ';
  yield 'world.';
}
\`\`\`

Pass it to a preset, and you have:

- streaming, with Stop and Retry
- Markdown, tables and code
- light and dark themes`;

const PLANS = `Here is how the plans compare:

| Plan | Seats | Price |
| --- | --: | --: |
| Starter | 3 | $0 |
| Team | 20 | $40 |
| Business | 100 | $150 |

Most teams of your size pick **Team**.`;

export const CONVERSATION: MessageInput[] = [
  { role: 'user', content: 'Which plan suits a team of twelve?', createdAt: NOON },
  { role: 'assistant', content: PLANS, createdAt: NOON },
  { role: 'user', content: 'Can I change it later?', createdAt: NOON + 60_000 },
  {
    role: 'assistant',
    content: 'Yes, at any time. You pay only for the days that you use.',
    choices: ['Start with Team', 'Talk to sales'],
    createdAt: NOON + 60_000,
  },
];

export const numbered = (count: number, from = 1): MessageInput[] =>
  Array.from({ length: count }, (_, index) => {
    const n = from + index;
    return { id: `m${n}`, role: n % 2 ? 'user' : 'assistant', content: `Message ${n}`, createdAt: NOON };
  });

export const TOPICS = ['How do I connect a backend?', 'Show me a table', 'What if it fails?'];

const PACE = { latency: 400, interval: 25 };

/** Answers the three `TOPICS`, and says of anything else that it is only a script. */
export function demoBackend(): SendMessage {
  let failures = 0;
  return scripted((messages) => {
    const question = messages.at(-1)?.content ?? '';
    const more = { type: 'choices', options: TOPICS.filter((topic) => topic !== question) } as const;
    if (/backend|connect/i.test(question)) return [GUIDE, more];
    if (/table|plan/i.test(question)) return [PLANS, more];
    if (!/fail/i.test(question))
      return ['My replies are scripted, so I only know a few. Try one of these:', more];
    return failures++ % 2
      ? ['And the second try works. Nothing that you typed was lost.', more]
      : [
          'This reply is about to fail half-way. What has arrived will stay, and',
          new Error('Scripted failure'),
        ];
  }, PACE);
}

export const echo: SendMessage = scripted((messages) => `You said: ${messages.at(-1)?.content}`, PACE);

/** For a story that fails on purpose, to keep the console quiet. */
export const ignoreError = () => {};

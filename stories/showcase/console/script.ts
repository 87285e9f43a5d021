import type { Chunk, Message, MessageInput, SendMessage } from 'confab-ui';
import { scripted, type ScriptedOptions } from 'confab-ui/testing';

export const ALERT: MessageInput = {
  role: 'assistant',
  createdAt: Date.now() - 14 * 60_000,
  content: '**ALERT** checkout has been above 2s at p95 for 5 minutes.',
  choices: ['why is checkout slow?', 'watch checkout', 'roll it back'],
};

/** A call that the server runs, and how it ended. */
const ran = (name: string, input: object, result: { output: string } | { error: string }): Chunk[] => [
  { type: 'tool-call', id: name, name, input, remote: true },
  { type: 'tool-result', id: name, ...result },
];

const DIAGNOSIS: Chunk[] = [
  ...ran(
    'metrics',
    { service: 'checkout', since: '30m' },
    { output: 'p95 rose from 180ms to 2.4s at 12:11' },
  ),
  ...ran('traces', { slowest: 20 }, { error: 'The collector did not answer in 5s' }),
  ...ran(
    'logs',
    { level: 'warn', limit: 2 },
    { output: '12:11:07 pool exhausted, 41 waiting\n12:11:09 no connection after 2000ms' },
  ),
  `Release **v212** shrank the database pool, so requests queue for a connection.

| release | pods | p95 | errors | queued | deployed |
| - | -: | -: | -: | -: | -: |
| v211 | 2 | 180ms | 0.1% | 0 | Monday |
| **v212** | 6 | **2410ms** | **4.7%** | **41** | 12:10 |

\`\`\`yaml
pool_size: 4       # was 40 in v211
pool_timeout: "2s" # after this, a request is denied
\`\`\``,
];

const ROLLBACK: Chunk[] = [
  {
    type: 'tool-call',
    id: 'rollback',
    name: 'rollback',
    input: { service: 'checkout', to: 'v211' },
    remote: true,
  },
  { type: 'tool-approval', id: 'rollback', message: 'Replace 6 pods with v211, two at a time?' },
];

const ROLLED_BACK: Chunk[] = [
  { type: 'tool-result', id: 'rollback', output: '8 of 8 pods run v211' },
  'Checkout is on **v211**, and p95 is back at 184ms.',
];

const READINGS = Array.from({ length: 200 }, (_, index) => `p95=${180 + ((index * 7) % 11)}ms`);
const watch = scripted([READINGS.join(' ')], { interval: 1500 });

function answer(messages: readonly Message[]) {
  const last = messages.at(-1);
  const answered = last?.parts.findLast((part) => part.type === 'tool');
  if (answered) return answered.state === 'declined' ? 'Nothing was changed.' : ROLLED_BACK;
  return /roll/i.test(last?.content ?? '') ? ROLLBACK : DIAGNOSIS;
}

/** "watch" goes on for minutes at any pace, so that there is something to stop. */
export const tiller =
  (pace?: ScriptedOptions): SendMessage =>
  (messages, options) =>
    (/^watch/i.test(messages.at(-1)?.content ?? '') ? watch : scripted(answer, pace))(messages, options);

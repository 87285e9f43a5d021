import { mentionsOf, type Chunk, type SendMessage } from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import type { StoredMessage, StoredThread, ThreadStore } from 'confab-ui/threads';
import { z } from 'zod';
import { research } from './research';

export const MODELS = [
  { id: 'brief', label: 'Brief' },
  { id: 'thorough', label: 'Thorough' },
];

export interface Options {
  model?: string;
  research?: boolean;
}

/** What the server's `weather` tool returns. */
export const Forecast = z.object({
  place: z.string(),
  high: z.number(),
  summary: z.string(),
  hours: z.array(
    z.object({
      time: z.string(),
      sky: z.enum(['sunny', 'bright', 'cloudy', 'showers']),
      celsius: z.number(),
    }),
  ),
});

const SATURDAY: z.infer<typeof Forecast> = {
  place: 'Harrow Fell, Saturday',
  high: 17,
  summary: 'Clear until mid-afternoon',
  hours: [
    { time: '8:00', sky: 'bright', celsius: 11 },
    { time: '10:00', sky: 'sunny', celsius: 14 },
    { time: '12:00', sky: 'sunny', celsius: 17 },
    { time: '14:00', sky: 'bright', celsius: 16 },
    { time: '16:00', sky: 'showers', celsius: 13 },
  ],
};

export const QUESTIONS = {
  weather: 'Is Saturday a good day for Harrow Fell?',
  coast: 'Will it rain on Gull Island?',
  kit: 'What should I pack?',
};

export const SUGGESTIONS = [
  { label: 'Research a ridge', value: 'Which ridge suits us on Saturday?' },
  { label: 'Saturday on Harrow Fell', value: QUESTIONS.weather },
  { label: 'Rain on Gull Island', value: QUESTIONS.coast },
  QUESTIONS.kit,
];

const VERDICT = `## Yes, if you set off by eight

The ridge stays clear all morning, and the showers hold off until four. That leaves time for the whole horseshoe, with an hour to spare.`;

const PLAN = `

- **8:00** Leave Alder Bridge by the old quarry track.
- **11:30** Reach the summit cairn, and eat out of the wind.
- **14:30** Come down through the larches to the tea room.`;

const KIT = `## Pack for two seasons

Take boots, a warm layer and a light waterproof, with two litres of water and more lunch than you think you need. Put a paper map on top.`;

const FOLLOW_UPS = new Map([
  [
    'Where can we park?',
    'Behind the chapel at Alder Bridge. There are twenty places, and they are gone by nine.',
  ],
  [
    'Is there a shorter way?',
    'Turn left at the quarry and take the miners’ steps. It saves you ninety minutes.',
  ],
]);

const OTHER = 'I only know a few walks so far. Ask me about Saturday on Harrow Fell, or what to pack.';

export const lookUp = (id: string, place: string): Chunk => ({
  type: 'tool-call',
  id,
  name: 'weather',
  input: { place },
  remote: true,
});

/** Answers by the words of the question. `pause` is how long a look-up takes, in milliseconds. */
export function guide({ pause = 1200, interval = 20 } = {}): SendMessage<Options> {
  return async function* (messages, request) {
    const question = messages.at(-1)?.content ?? '';
    const id = `weather-${messages.length}`;
    const say = (reply: Chunk, latency = 0) => scripted([reply], { latency, interval })(messages, request);

    if (request.options?.research || /ridge/i.test(question)) {
      const [group] = mentionsOf(messages.at(-1)!);
      const { maxHours } = Object(group?.data) as { maxHours?: number };
      for (const [index, stage] of research(maxHours).entries())
        yield* scripted([stage], { latency: index && pause, interval })(messages, request);
    } else if (/island/i.test(question)) {
      yield lookUp(id, 'Gull Island');
      yield* say({ type: 'tool-result', id, error: 'The station on Gull Island is not reporting.' }, pause);
      yield* say('I could not get the forecast. The ferry office posts one at seven each morning.');
    } else if (/saturday|fell|weather/i.test(question)) {
      yield lookUp(id, 'Harrow Fell');
      yield* say({ type: 'tool-result', id, output: SATURDAY }, pause);
      yield* say(request.options?.model === 'thorough' ? VERDICT + PLAN : VERDICT);
      yield { type: 'choices', options: [...FOLLOW_UPS.keys()] };
    } else yield* say(FOLLOW_UPS.get(question) ?? (/pack/i.test(question) ? KIT : OTHER));
  };
}

const EARLIER = [
  [1, 'A flat loop for Sunday', 'Try the towpath to Weir Cottage: six kilometres, and no stiles.'],
  [3, 'Where the bluebells are', 'Coppice Wood is at its best in the first week of May.'],
  [4, 'Resoling old boots', 'If the leather is sound, a new sole will give them five more years.'],
  [12, 'Three days on the coast', 'Walk north, so that the wind and the sun are both behind you.'],
  [20, 'Reading contour lines', 'The closer the lines, the steeper the ground.'],
] as const;

/** Threads kept in memory, with a few earlier ones. */
export function notebook(): ThreadStore {
  const saved = new Map<string, { thread: StoredThread; messages: StoredMessage[] }>();
  for (const [daysAgo, title, answer] of EARLIER) {
    const updatedAt = Date.now() - daysAgo * 86_400_000;
    const record = (role: 'user' | 'assistant', text: string, parentId: string | null): StoredMessage => ({
      version: 1,
      parentId,
      message: {
        id: role,
        role,
        content: text,
        parts: [{ type: 'text', text }],
        status: 'complete',
        createdAt: updatedAt,
      },
    });
    saved.set(title, {
      thread: { version: 1, id: title, title, updatedAt, headId: 'assistant' },
      messages: [record('user', title, null), record('assistant', answer, 'user')],
    });
  }
  return {
    list: async ({ query = '' }) => ({
      threads: [...saved.values()]
        .map(({ thread }) => thread)
        .filter(({ title }) => title.toLowerCase().includes(query.toLowerCase()))
        .sort((a, b) => b.updatedAt - a.updatedAt),
    }),
    read: async (id) => saved.get(id),
    async write({ thread, messages, removed }) {
      const old = saved.get(thread.id);
      const replaced = new Set([...removed, ...messages.map(({ message }) => message.id)]);
      saved.set(thread.id, {
        thread: { version: 1, title: '', updatedAt: Date.now(), ...old?.thread, ...thread },
        messages: [...(old?.messages ?? []).filter(({ message }) => !replaced.has(message.id)), ...messages],
      });
    },
    remove: async (id) => void saved.delete(id),
  };
}

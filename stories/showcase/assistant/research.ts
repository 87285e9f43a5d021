import type { Chunk, Command, MentionOption, Task } from 'confab-ui';
import { chartChunks } from '../../support/mcp-apps';

export const COMMANDS: Command[] = [
  {
    name: 'research',
    argument: 'question',
    description: 'Compare routes, with sources',
    run: ({ args, mentions, chat }) =>
      void chat.send({ content: args, metadata: { mentions } }, { research: true }),
  },
  { name: 'kit', description: 'List what to pack', run: ({ chat }) => void chat.send('What should I pack?') },
  { name: 'new', description: 'Start a new conversation', run: ({ chat }) => chat.clear() },
];

export const GROUPS: MentionOption[] = [
  { id: 'family', label: 'Family', description: 'Two adults, two children', data: { maxHours: 4 } },
  { id: 'club', label: 'Fell club', description: 'Nine strong walkers', data: { maxHours: 8 } },
  { id: 'friday', label: 'Friday strollers', description: 'Level paths only', data: { maxHours: 2 } },
];

export const RESEARCH_QUESTION = 'Which ridge suits @Family on Saturday?';

const TASKS = ['Find the ridge walks', 'Check the paths', 'Compare the effort'];

/** The plan, with this many tasks done and the next one running. */
function plan(done: number): Chunk {
  const tasks = TASKS.map((title, index): Task => ({
    title,
    state: index < done ? 'done' : index === done ? 'running' : 'pending',
  }));
  return { type: 'component', name: 'plan', id: 'plan', props: { tasks } };
}

const call = (id: string, name: string, input: object, parentId?: string): Chunk => ({
  ...{ type: 'tool-call', id, name, input, parentId },
  remote: true,
});
const result = (id: string, output: unknown): Chunk => ({ type: 'tool-result', id, output });

const ROUTES = [
  { name: 'Larch Rigg', hours: 3.5, ascent: 340 },
  { name: 'Miners’ Edge', hours: 4.5, ascent: 520 },
  { name: 'The Horseshoe', hours: 6.5, ascent: 890 },
];

const SOURCES: Chunk[] = [
  {
    type: 'source',
    title: 'Larch Rigg from Alder Bridge',
    url: 'https://routes.example/larch-rigg',
    excerpt: 'A broad grassy ridge with no scrambling. Allow three and a half hours with children.',
  },
  {
    type: 'source',
    title: 'Path notices for March',
    url: 'https://park.example/notices',
    excerpt: 'The footbridge below Miners’ Edge is closed for repair until the end of April.',
  },
];

/** The research task in stages. Each stage ends where the work takes time. */
export function research(maxHours = 4): Chunk[][] {
  const [drawChart, chart] = chartChunks('effort', 'compare_routes', {
    heading: 'Three ridges from Alder Bridge',
    series: [
      { name: 'Time', suffix: ' h', rows: ROUTES.map(({ name, hours }) => [name, hours]) },
      { name: 'Ascent', suffix: ' m', rows: ROUTES.map(({ name, ascent }) => [name, ascent]) },
    ],
  });
  return [
    [
      plan(0),
      { type: 'reasoning', text: `The walk has to fit in ${maxHours} hours, on paths that are open.` },
    ],
    [call('routes', 'search_routes', { near: 'Alder Bridge', kind: 'ridge' })],
    [
      result('routes', ROUTES),
      plan(1),
      call('paths', 'check_paths', { routes: ROUTES.map(({ name }) => name) }),
      call('notices', 'read_path_notices', { month: 'March' }, 'paths'),
    ],
    [
      result('notices', { closed: ['Miners’ Edge footbridge'] }),
      call('trips', 'read_trip_reports', { days: 7 }, 'paths'),
    ],
    [
      result('trips', { reports: 12, ground: 'Dry' }),
      { type: 'text', text: 'Two of the three ridges are open, and dry.', parentId: 'paths' },
      result('paths', { open: ['Larch Rigg', 'The Horseshoe'] }),
      plan(2),
      call('times', 'estimate_times', { maxHours }),
    ],
    [result('times', { fits: ['Larch Rigg'] }), plan(3), ...SOURCES],
    [
      '## Take Larch Rigg\n\nIt is broad and grassy, and takes three and a half hours [1]. Miners’ Edge is out, since its footbridge is closed until May [2].',
      drawChart,
    ],
    [chart],
  ];
}

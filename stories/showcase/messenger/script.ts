import type { Author, MessageInput } from 'confab-ui';
import { live } from 'confab-ui/testing';

function person(
  name: string,
  [ground, skin, hair, shirt]: string[],
  hairBehind: string,
  fringe: string,
): Author {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
    <path d="M0 0h40v40H0z" fill="${ground}"/>
    <path d="${hairBehind}" fill="${hair}"/>
    <ellipse cx="20" cy="42" rx="14" ry="11" fill="${shirt}"/>
    <rect x="17" y="24" width="6" height="10" rx="3" fill="${skin}"/>
    <ellipse cx="20" cy="20" rx="8" ry="9" fill="${skin}"/>
    <path d="${fringe}" fill="${hair}"/>
    <path d="M17 19.6v.8m6-.8v.8m-5.4 3.6q2.4 2.2 4.8 0" fill="none" stroke="#2b1a17" stroke-width="1.3" stroke-linecap="round"/>
  </svg>`;
  return { name, human: true, avatar: `data:image/svg+xml,${encodeURIComponent(picture)}` };
}

const noor = person(
  'Noor',
  ['#ffd66b', '#d99a6c', '#33201d', '#047a63'],
  'M9 33V19a11 12 0 0 1 22 0v14z',
  'M11 20C10 6 30 6 29 20q-4-2-6-6-5 5-12 6z',
);
const theo = person(
  'Theo',
  ['#bfe3ff', '#f6c9a8', '#b5532a', '#2f4b9e'],
  'M11 20v-4a9 9 0 0 1 18 0v4z',
  'M11 18C9 5 31 5 29 18l-3-4q-6 3-12 0z',
);
const imani = person(
  'Imani',
  ['#ffc4c9', '#a5683f', '#1f1514', '#f0663f'],
  'M20 4a12.5 12 0 1 0 .1 0z',
  'M11 18C11 7 29 7 29 18q-9-7-18 0z',
);

export const TEAM = [noor, theo, imani];

export const TOPICS = [
  'Where is my order?',
  'Is it safe for cats?',
  'Why are the leaves yellow?',
  'Returns',
  'When should I repot?',
];

export function yesterday(): MessageInput[] {
  const day = new Date();
  day.setDate(day.getDate() - 1);
  const at = (minute: number) => day.setHours(16, minute, 0, 0);
  return [
    { role: 'user', content: 'My fig arrived in a cracked pot', createdAt: at(2), receipt: 'read' },
    { role: 'assistant', author: noor, content: 'Oh no, sorry about that!', createdAt: at(3) },
    { role: 'assistant', author: noor, content: 'A new one is on us. Which colour?', createdAt: at(4) },
  ];
}

const ANSWERS: [RegExp, string[]][] = [
  [
    /terracotta|colou?r|green|white/i,
    ['Lovely choice!', 'It leaves the greenhouse today, and will be with you in two days.'],
  ],
  [/order|deliver/i, ['Let me look.', 'It is on the van, and should reach you before 5 pm.']],
  [
    /yellow|leaves|water/i,
    ['That is usually too much water.', 'Let the top of the soil dry out before the next drink.'],
  ],
  [/\b(cat|dog|pet)s?\b/i, ['Keep the fig out of reach.', 'Calatheas and parlour palms are safe choices.']],
  [/repot/i, ['Spring is the best time.', 'Go up one size when roots show through the drainage hole.']],
  [/return|refund/i, ['You have 30 days.', 'There is no need to post the plant back: a photo is enough.']],
  [/thank/i, ['Any time. Happy growing!']],
];
const OTHERWISE = ['Thanks, got it.', 'I will ask in the greenhouse, and write back here.'];

const READING_MS = 700;
const MS_PER_LETTER = 45;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** A support desk at which Noor waits for the visitor to pause, reads, types and answers. */
export function createDesk(onReceive?: (text: string) => void) {
  let unread: string[] = [];
  let timer: ReturnType<typeof setTimeout>;
  let answering = Promise.resolve();

  async function answer(lines: string[]) {
    for (const content of lines) {
      desk.notify({ type: 'typing', author: noor });
      await pause(content.length * MS_PER_LETTER);
      desk.push({ author: noor, content });
    }
  }

  function read(messageId: string) {
    desk.notify({ type: 'receipt', messageId, receipt: 'read' });
    const lines = ANSWERS.find(([words]) => words.test(unread.join(' ')))?.[1] ?? OTHERWISE;
    unread = [];
    answering = answering.then(() => answer(lines));
  }

  const desk = live(async function* () {
    const { id, content } = desk.received.at(-1)!;
    onReceive?.(content);
    unread.push(content);
    desk.notify({ type: 'receipt', messageId: id, receipt: 'delivered' });
    clearTimeout(timer);
    timer = setTimeout(() => read(id), READING_MS);
    yield { type: 'finish', reason: 'deferred' };
  });
  return desk;
}

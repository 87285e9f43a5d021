import { Chat, ChatProvider, Composer, Fab, Panel } from 'confab-ui';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';

async function* sendMessage() {}

const hostClasses = (element, slot) =>
  new RegExp(`data-confab="${slot}"[^>]* class="([^"]*)"`)
    .exec(renderToStaticMarkup(element))[1]
    .split(' ')
    .filter((name) => !name.startsWith('cf:'));

test.each([
  ['an instance', 'fab', <Fab classNames={{ fab: 'p-2 card' }} className="p-4" />],
  [
    'a container',
    'composer',
    <Panel open classNames={{ composer: 'p-2 card' }}>
      <Composer onSend={() => {}} className="p-4" />
    </Panel>,
  ],
  ['a preset', 'root', <Chat sendMessage={sendMessage} classNames={{ root: 'p-2 card' }} className="p-4" />],
])('the classes of %s merge the same with and without a provider', (_name, slot, element) => {
  expect(hostClasses(element, slot)).toEqual(['card', 'p-4']);
  expect(hostClasses(<ChatProvider>{element}</ChatProvider>, slot)).toEqual(['card', 'p-4']);
});

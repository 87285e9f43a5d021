import { describe, expect, test } from 'vitest';
import { dragWithMouse, nextFrame } from '../../support/input';
import { expectPinned, gapToEnd, grows, keepStreaming, message, offsetOf, readAt } from './scroll-support';
import { button, numbered, showChat, slot, slots } from './support';

const frame = () => document.querySelector('#frame');

/** Sets a style for as long as it takes to lay it out, as code that measures does. */
function flicker(element, property, value) {
  const before = element.style[property];
  element.style[property] = value;
  element.getBoundingClientRect();
  element.style[property] = before;
}

const animate = (keyframes) => frame().animate(keyframes, 100).finished;

function addBanner(parent) {
  const banner = document.createElement('div');
  banner.style.cssText = 'height: 70px; flex: none';
  parent.prepend(banner);
}

const CHANGES = {
  'the composer is measured empty': () => flicker(slot('composer'), 'display', 'none'),
  'the parent is measured taller': () => flicker(frame(), 'height', '1100px'),
  'the last row shrinks and grows in a frame': () => flicker(slots('message').at(-1), 'display', 'none'),
  'all rows go and return in a frame': () => flicker(slot('messages'), 'display', 'none'),
  'it is hidden and shown in a frame': () => flicker(frame(), 'display', 'none'),
  'it is moved in the DOM': () => frame().parentElement.append(frame()),
  async 'it is taken out, and put back later in the frame'() {
    const [moved, parent] = [frame(), frame().parentElement];
    moved.remove();
    await Promise.resolve();
    parent.append(moved);
  },
  'the parent animates from no height': () => animate({ height: ['0px', '600px'] }),
  'the parent animates its width': () => animate({ width: ['440px', '0px', '440px'] }),
  'a banner appears above it': () => addBanner(slot('root')),
  'a banner appears inside it': () => addBanner(slot('viewport')),
  'the font changes': () => (slot('messages').style.font = '19px/2 monospace'),
};

const initialMessages = numbered(16);

/** Makes each change in turn, and names those after which `isRight` is false. */
async function failures(isRight, recover) {
  const failed = [];
  for (const [name, change] of Object.entries(CHANGES)) {
    await change();
    await nextFrame();
    if (isRight()) continue;
    failed.push(name);
    await recover();
  }
  return failed;
}

describe('a layout change is not taken for the reader', () => {
  const isFollowing = () => 'following' in slot('messageList').dataset;
  async function followAgain() {
    slot('viewport').scrollTop = 1e6;
    slot('jumpButton')?.click();
    await expect.poll(isFollowing).toBe(true);
  }

  test('at rest', async () => {
    await showChat({ initialMessages });
    expect(await failures(() => isFollowing() && gapToEnd() <= 1, followAgain)).toEqual([]);
  });

  test('during a reply', async () => {
    const { say } = await showChat({ initialMessages });
    const stop = keepStreaming(await say('Go'));
    await grows();
    expect(await failures(isFollowing, followAgain)).toEqual([]);
    stop();
    await expectPinned();
  });

  test('and a reader keeps their line', async () => {
    await showChat({ initialMessages });
    // A range does not outlast a move in the DOM.
    function line() {
      const range = new Range();
      range.selectNodeContents(message(7).element());
      return range;
    }
    await readAt(line());
    const isThere = () => !isFollowing() && Math.abs(offsetOf(line())) <= 1;
    expect(await failures(isThere, () => readAt(line()))).toEqual([]);
  });
});

test('a list whose content shrinks has no room left over', async () => {
  await showChat({ initialMessages });
  slots('message').at(-1).style.display = 'none';
  await nextFrame();
  expect(slot('viewport').scrollHeight).toBe(slot('messages').offsetHeight);
  await expectPinned();
});

const READER_MOVES = {
  // All that a page sees of a screen reader, or of find in page.
  'a short move with no input event': () => void (slot('viewport').scrollTop -= 120),
  'moving the focus': () => slots('message')[1].querySelector('button').focus(),
  'dragging a selection past the top': () => dragWithMouse(slot('viewport'), -270, stopsFollowing),
};

const stopsFollowing = () => expect.element(button('Jump to latest')).toBeVisible();

test.each(Object.keys(READER_MOVES))('%s stops the following', async (way) => {
  const { say } = await showChat({ initialMessages });
  keepStreaming(await say('Go'));
  await grows();
  await READER_MOVES[way]();
  await stopsFollowing();
});

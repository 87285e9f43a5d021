import { ChatWorkspace } from 'confab-ui';
import 'confab-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { dropIndex, fill, LONG_THREAD, RARE_WORD, STORAGE_KEY } from './data.js';

const all = (slot) => [...document.querySelectorAll(`[data-confab="${slot}"]`)];

/** Milliseconds from `start` until a frame has shown what `isDone` looks for. */
async function time(start, isDone) {
  const began = performance.now();
  start();
  while (!isDone()) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now() - began;
}

async function* sendMessage() {
  yield 'Unused';
}

const open = () =>
  time(
    () =>
      createRoot(document.querySelector('#app')).render(
        <ChatWorkspace sendMessage={sendMessage} storageKey={STORAGE_KEY} />,
      ),
    () =>
      all('thread').length > 1 &&
      all('assistantBubble').at(-1)?.textContent.includes(`Message ${LONG_THREAD}.`),
  );

function type(text) {
  const [input] = all('threadSearch');
  // React ignores an input event unless the value was set past its own setter.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

const search = () =>
  time(
    () => type(RARE_WORD),
    () => all('thread').length === 1,
  );

window.bench = { fill, dropIndex, open, search };

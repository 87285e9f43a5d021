import { ChatWidget, defineTool } from 'confab-ui';
import 'confab-ui/styles.css';
import { localStorageStore } from 'confab-ui/threads';
import { createRoot } from 'react-dom/client';

// The test gives the props in the address, and counts what happens through `window.note`.
const { local, ...props } = JSON.parse(new URLSearchParams(location.search).get('props'));
const never = new Promise(() => {});

async function* sendMessage(messages) {
  const last = messages.at(-1);
  window.note(`call ${last.role}`);
  if (last.role === 'assistant') return yield `The tool is ${last.parts[0].state}.`;
  if (last.content === 'pay' || last.content === 'hang') {
    return yield { type: 'tool-call', id: '1', name: last.content, input: {} };
  }
  const files = last.parts.filter(({ type }) => type === 'file').map(({ id, name }) => ` [${id} ${name}]`);
  yield `You said ${last.content}${files.join('')}`;
  if (last.content === 'slowly') await never;
}

const tools = [
  defineTool({ name: 'pay', description: '', run: () => void window.note('ran pay') }),
  defineTool({ name: 'hang', description: '', confirm: false, run: () => (window.note('ran hang'), never) }),
];

createRoot(document.querySelector('#app')).render(
  <ChatWidget
    {...{ sendMessage, tools, ...props }}
    threadStore={local ? localStorageStore() : undefined}
    onError={({ code, message }) => window.note(`error ${code}: ${message}`)}
  />,
);

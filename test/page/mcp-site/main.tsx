import { Chat, ChatWidget } from 'confab-ui';
import { remote } from 'confab-ui/backends';
import { mcpApps } from 'confab-ui/mcp-apps';
import 'confab-ui/styles.css';
import { createRoot } from 'react-dom/client';

const { widget, ...options } = JSON.parse(new URLSearchParams(location.search).get('props'));
// Only Playwright can supply this function.
window.note ??= (text) => (window.notes ??= []).push(text);
const Preset = widget ? ChatWidget : Chat;
const sendMessage = remote({ url: '/chat' });

// A test's view speaks through the protocol's log. Asking its frame instead would count as a user's press.
addEventListener('message', ({ data }) => {
  if (data?.method === 'notifications/message' && data.params.logger === 'test')
    window.note(data.params.data);
});

createRoot(document.querySelector('#app')).render(
  <Preset
    sendMessage={sendMessage}
    storageKey="mcp"
    ref={(chat) => void (window.chat = chat)}
    {...(widget && { defaultOpen: true })}
    renderers={mcpApps({ url: '/mcp', ...options })}
    onError={({ message }) => window.note(`error ${message}`)}
  />,
);

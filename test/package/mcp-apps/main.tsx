import { Chat } from 'confab-ui';
import { remote } from 'confab-ui/backends';
import { mcpApps } from 'confab-ui/mcp-apps';
import { createRoot } from 'react-dom/client';

const renderers = mcpApps({
  url: '/api/mcp',
  sandboxUrl: 'https://sandbox.example.net/sandbox.html',
  confirm: (tool) => !tool.annotations?.readOnlyHint,
});

createRoot(document.querySelector('#app')!).render(
  <Chat sendMessage={remote({ url: '/api/chat' })} renderers={renderers} />,
);

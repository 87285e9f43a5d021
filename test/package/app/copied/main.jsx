import { openai } from 'confab-ui/backends';
import 'confab-ui/styles.css';
import { createRoot } from 'react-dom/client';
// The test copies this folder from the package.
import { ChatWidget } from './chat/chat-widget';

const url = new URLSearchParams(location.search).get('endpoint');

createRoot(document.getElementById('app')).render(
  <ChatWidget sendMessage={openai({ url, model: 'mock' })} history messageActions attachments />,
);

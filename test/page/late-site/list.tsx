import { ChatProvider, ChatRoot, Composer, MessageList } from 'confab-ui';
import 'confab-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { options } from './options';

createRoot(document.querySelector('#app')).render(
  <ChatProvider {...options}>
    <ChatRoot>
      <MessageList />
      <Composer />
    </ChatRoot>
  </ChatProvider>,
);

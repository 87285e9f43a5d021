import { ChatWidget } from 'confab-ui';
import { remote } from 'confab-ui/backends';
import 'confab-ui/styles.css';

const sendMessage = remote({ url: 'http://127.0.0.1:8000/api/chat' });

export const Help = () => <ChatWidget sendMessage={sendMessage} />;

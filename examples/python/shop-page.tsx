import { ChatWidget, defineTool } from 'confab-ui';
import { remote } from 'confab-ui/backends';
import 'confab-ui/styles.css';

const readCart = defineTool({
  name: 'read_cart',
  description: 'Reads what is in the cart.',
  confirm: false,
  run: () => ({ items: ['Sencha'] }),
});

export function Shop({ token = 'demo' }) {
  const headers = { Authorization: `Bearer ${token}` };
  const sendMessage = remote({ url: 'http://127.0.0.1:8000/api/shop', headers });
  return <ChatWidget sendMessage={sendMessage} tools={[readCart]} />;
}

import { ChatWidget } from 'confab-ui';
import 'confab-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { options } from './options';

createRoot(document.querySelector('#app')).render(<ChatWidget {...options} />);

/** The first of each is the default. */
export const CHOICES = {
  mode: ['widget', 'inline', 'prompt-bar', 'sidebar'],
  position: [
    'bottom-end',
    'bottom-start',
    'bottom-left',
    'bottom-right',
    'top-end',
    'top-start',
    'top-left',
    'top-right',
  ],
  theme: ['auto', 'light', 'dark'],
  protocol: ['confab', 'ai-sdk', 'ag-ui', 'openai', 'anthropic', 'ollama', 'text', 'json', 'websocket'],
  credentials: ['omit', 'same-origin', 'include'],
} as const;

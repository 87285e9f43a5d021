import { withThemeByDataAttribute } from '@storybook/addon-themes';
import type { Decorator, Preview } from '@storybook/react-vite';
import 'confab-ui/styles.css';
import { configure } from 'storybook/test';
import { LOOKS, withLook } from '../stories/support/looks';
import { addModes, PHONE } from './modes';
import './preview.css';
import { systemScheme, theme } from './theme';

// Scripted replies take their time, and so may a busy machine.
configure({ asyncUtilTimeout: 20_000 });

const withDirection: Decorator = (Story, { globals }) => (
  <div dir={globals.direction}>
    <Story />
  </div>
);

const viewport = (name: string, width: number, height: number) => ({
  name,
  styles: { width: `${width}px`, height: `${height}px` },
});

const preview: Preview = {
  decorators: [
    withDirection,
    withLook,
    withThemeByDataAttribute({ themes: { light: 'light', dark: 'dark' }, defaultTheme: systemScheme }),
  ],
  argTypesEnhancers: [addModes],
  globalTypes: {
    look: {
      description: 'Theme',
      toolbar: { icon: 'component', dynamicTitle: true, items: LOOKS },
    },
    direction: {
      description: 'Writing direction',
      toolbar: {
        icon: 'transfer',
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right' },
          { value: 'rtl', title: 'Right to left' },
        ],
      },
    },
  },
  initialGlobals: { look: 'default', direction: 'ltr' },
  parameters: {
    a11y: { test: 'error' },
    controls: { sort: 'requiredFirst' },
    docs: { theme },
    backgrounds: { disable: true },
    viewport: {
      options: {
        phone: viewport('Phone', PHONE.width, PHONE.height),
        tablet: viewport('Tablet', 768, 1024),
        desktop: viewport('Desktop', 1280, 800),
      },
    },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Showcase',
          ['Assistant', 'Messenger', 'Console'],
          'Primitives',
          'Presets',
          'Recipes',
          'Foundations',
          'Manual',
          [
            'Start',
            ['Getting started', 'Presets', 'Layouts', 'Embedding'],
            'Interface',
            [
              'Composing',
              'Messages',
              'Steps',
              'Citations',
              'Composer',
              'Commands and mentions',
              'Queue',
              'Scrolling',
              'Markdown',
              'Attachments',
              'Theming',
              'Languages',
            ],
            'Data and backends',
            [
              'State',
              'Backends',
              'Your server',
              'Models',
              'AI SDK',
              'LangGraph',
              'AG-UI',
              'Any language',
              'Wire format',
              'More than one server',
              'Threads',
              'Tools',
              'MCP Apps',
              'Assistant',
              'Live',
              'Consent and identity',
              'Sessions',
            ],
            'Quality',
            ['Accessibility', 'Performance', 'Limits and security', 'Testing', 'Visual review'],
            'Project',
            ['Reference', 'Architecture', 'Contributing'],
          ],
          'Confab gallery',
        ],
      },
    },
  },
};

export default preview;

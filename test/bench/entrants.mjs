/** `file` is in page/entrants/. A peer's `packages` are installed in this folder; `setup` is printed with the results. */
export const ENTRANTS = {
  floor: {
    title: 'Floor',
    file: 'floor.js',
    isPlain: true,
    setup: 'appends plain text, a block to a line, under the last 12 earlier messages',
  },
  confab: { title: 'Confab', file: 'confab.jsx', setup: 'the styled `Chat` with default settings' },
  'own-row': {
    title: "Confab, a row of one's own",
    file: 'own-row.jsx',
    setup: 'a `MessageList` whose row is made of parts and calls `useMessage()`, with the same highlighter',
  },
  'react-markdown': {
    title: 'react-markdown',
    file: 'react-markdown.jsx',
    packages: ['react-markdown', 'remark-gfm', 'react-syntax-highlighter'],
    setup: 'memoised messages, unstyled. It has no highlighter, and uses the one that its readme shows',
  },
  streamdown: {
    title: 'Streamdown',
    file: 'streamdown.jsx',
    needsTailwind: true,
    packages: ['streamdown', '@streamdown/code'],
    setup:
      'memoised messages, its Tailwind styles and Shiki plugin, no fade-in, no height limit on code or tables',
  },
  'assistant-ui': {
    title: 'assistant-ui',
    file: 'assistant-ui.jsx',
    packages: ['@assistant-ui/react', '@assistant-ui/react-markdown', 'react-shiki'],
    setup:
      'its local runtime and thread primitives, unstyled, no smoothing. As in its own kit, code is highlighted only once the answer has ended',
  },
};

export const isPeer = (name) => Boolean(ENTRANTS[name].packages);

import { defineConfig } from 'tsdown';

const shared = { target: 'es2022', fixedExtension: false, logLevel: 'warn' };

const library = {
  ...shared,
  entry: [
    'src/index.ts',
    'src/{core,backends,ai-sdk,mcp-apps,assistant,server,testing,threads,embed}/index.ts',
    'src/embed/react.ts',
    'src/i18n/locales/*.ts',
    'src/markdown/plugins/*/index.ts',
  ],
  // One output file for each source file keeps "use client", and lets a bundler drop what is unused.
  unbundle: true,
  // scripts/build-embed.mjs writes this one.
  plugins: [
    {
      name: 'embed-code',
      resolveId: {
        filter: { id: /^\.\/chat-code$/ },
        handler: () => ({ id: './chat-code.js', external: true }),
      },
    },
  ],
  copy: [{ from: 'src/mcp-apps/sandbox.html', to: 'dist/mcp-apps' }],
  platform: 'neutral',
  dts: true,
};

// scripts/generate.mjs builds these alone, since our own Storybook loads the addon from dist.
const addon = [
  {
    entry: ['src/storybook/index.ts', 'src/storybook/{cli,gallery}/index.ts'],
    platform: 'node',
    unbundle: true,
    dts: true,
  },
  {
    entry: { 'panel/index': 'src/storybook/panel/index.tsx' },
    // Storybook's manager supplies its own `react`, but no JSX runtime to go with it.
    inputOptions: { transform: { jsx: { runtime: 'classic' }, inject: { React: 'react' } } },
  },
  { entry: { page: 'src/storybook/page/index.ts' }, format: 'iife' },
].map((config) => ({
  ...shared,
  name: 'addon',
  tsconfig: 'src/storybook/tsconfig.json',
  outDir: 'dist/storybook',
  platform: 'browser',
  dts: false,
  ...config,
}));

export default defineConfig([library, ...addon]);

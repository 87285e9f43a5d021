import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: [
    'src/index.ts',
    'src/{core,backends,assistant,server,testing,threads,embed}/index.ts',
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
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  logLevel: 'warn',
});

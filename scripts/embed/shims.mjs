import { join } from 'node:path';
import { compileStyles } from '../styles/compile.mjs';
import { source } from './bundle.mjs';
import { katexStyles, setStylesByProperty } from './katex.mjs';

/** Modules that the build writes, by the name that src/embed/app/env.d.ts declares. */
const GENERATED = {
  'confab-ui/styles.css?inline': async () => `export default ${JSON.stringify((await compileStyles()).css)}`,
  'katex/dist/katex.min.css?embed': katexStyles,
};

/** What the embed uses in place of each import. Each file in src/embed/app/shims says why. */
const SHIMS = [
  [/^react$/, source('app/shims/react.ts')],
  [/^react-dom$/, 'preact/compat'],
  [/^react-dom\/client$/, 'preact/compat/client'],
  [/^react\/jsx-runtime$/, 'preact/compat/jsx-runtime'],
  [/^\.\/retry-import$/, source('app/shims/retry-import.ts')],
  [/\/import-failure$/, source('app/shims/import-failure.ts')],
  [/^\.\/radix-layer$/, source('app/shims/radix-layer.ts')],
  [/^decode-named-character-reference$/, source('app/shims/entities.ts')],
];

export function shims() {
  return {
    name: 'shims',
    resolveId(id, importer) {
      if (id in GENERATED) return `\0${id}.js`;
      // The shim itself, and Mermaid, get the original.
      if (id === 'katex' && importer.includes(join('plugins', 'math')))
        return source('app/shims/styled-katex.ts');
      const shim = SHIMS.find(([pattern]) => pattern.test(id))?.[1];
      return shim && this.resolve(shim, source('index.ts'));
    },
    transform: { filter: { id: /node_modules.katex.dist.katex\.mjs$/ }, handler: setStylesByProperty },
    load: { filter: { id: /^\0/ }, handler: (id) => GENERATED[id.slice(1, -'.js'.length)]?.() },
  };
}

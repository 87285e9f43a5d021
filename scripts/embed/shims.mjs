import { compileStyles } from '../styles/compile.mjs';
import { source } from './bundle.mjs';

const STYLESHEET = 'confab-ui/styles.css?inline';

/** What the embed uses in place of each import. Each file in src/embed/app/shims says why. */
const SHIMS = [
  [/^react$/, source('app/shims/react.ts')],
  [/^react-dom$/, 'preact/compat'],
  [/^react-dom\/client$/, 'preact/compat/client'],
  [/^react\/jsx-runtime$/, 'preact/compat/jsx-runtime'],
  [/^\.\/retry-import$/, source('app/shims/retry-import.ts')],
  [/^\.\/radix-layer$/, source('app/shims/radix-layer.ts')],
  [/^decode-named-character-reference$/, source('app/shims/entities.ts')],
];

export function shims() {
  return {
    name: 'shims',
    resolveId(id) {
      if (id === STYLESHEET) return '\0stylesheet';
      const shim = SHIMS.find(([pattern]) => pattern.test(id))?.[1];
      return shim && this.resolve(shim, source('index.ts'));
    },
    async load(id) {
      if (id === '\0stylesheet') return `export default ${JSON.stringify((await compileStyles()).css)}`;
    },
  };
}

import * as symbols from 'micromark-util-symbol';
import { compileStyles } from '../styles/compile.mjs';
import { source } from './bundle.mjs';

const STYLESHEET = 'confab-ui/styles.css?inline';

/** What the embed uses in place of each import. Each file in shims/ says why. */
const SHIMS = [
  [/^react$/, source('app/shims/react.ts')],
  [/^react-dom$/, 'preact/compat'],
  [/^react-dom\/client$/, 'preact/compat/client'],
  [/^react\/jsx-runtime$/, 'preact/compat/jsx-runtime'],
  [/\/overlay\/dialog-layer$/, source('app/shims/dialog-layer.ts')],
  [/^\.\/retry-import$/, source('app/shims/retry-import.ts')],
  [/^decode-named-character-reference$/, source('app/shims/entities.ts')],
  [/\/createLucideIcon\.mjs$/, source('app/shims/icon.tsx')],
  [/^unified$/, source('app/shims/unified.ts')],
  [/^@ungap\/structured-clone$/, source('app/shims/structured-clone.ts')],
];

/** Radix names each of its functions for debuggers, by a call that keeps them all from being dropped. */
const dropNames = (code) =>
  code
    .replace(/^__name\(\w+, "\w+"\);$/gm, '')
    .replace(/^var __name = .*/m, 'var __name = (target) => target;');

/** As micromark's own packages do when they are published, so that the whole tables are not needed. */
const inlineSymbols = (code) =>
  code.replace(/(?<![\w.])(codes|constants|types)\.(\w+)/g, (name, table, key) =>
    code.includes('"micromark-util-symbol"') && key in symbols[table]
      ? `(${JSON.stringify(symbols[table][key])})`
      : name,
  );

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
    transform(code, id) {
      if (id.includes('/@radix-ui/')) return dropNames(code);
      if (id.includes('/micromark-extension-cjk-friendly')) return inlineSymbols(code);
    },
  };
}

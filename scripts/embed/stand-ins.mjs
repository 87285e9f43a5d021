import * as symbols from 'micromark-util-symbol';
import { compileStyles } from '../styles/compile.mjs';
import { source } from './bundle.mjs';

const STYLESHEET = 'confab-ui/styles.css?inline';

/** What the embed uses in place of each import. Each file in stand-ins/ says why. */
const STAND_INS = [
  [/^react$/, source('stand-ins/react.ts')],
  [/^react-dom$/, 'preact/compat'],
  [/^react-dom\/client$/, 'preact/compat/client'],
  [/^react\/jsx-runtime$/, 'preact/compat/jsx-runtime'],
  [/\/overlay\/dialog-layer$/, source('stand-ins/dialog-layer.ts')],
  [/^\.\/retry-import$/, source('stand-ins/retry-import.ts')],
  [/^decode-named-character-reference$/, source('stand-ins/entities.ts')],
  [/\/createLucideIcon\.mjs$/, source('stand-ins/icon.tsx')],
  [/^unified$/, source('stand-ins/unified.ts')],
  [/^@ungap\/structured-clone$/, source('stand-ins/structured-clone.ts')],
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

export function standIns() {
  return {
    name: 'stand-ins',
    resolveId(id) {
      if (id === STYLESHEET) return '\0stylesheet';
      const standIn = STAND_INS.find(([pattern]) => pattern.test(id))?.[1];
      return standIn && this.resolve(standIn, source('index.ts'));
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

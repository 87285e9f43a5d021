import { relative } from 'node:path';
import { parseSync, Visitor } from 'rolldown/utils';
import { source } from './bundle.mjs';

/** A module's name in the compiled files. It is the same on every machine, and so are the hashes. */
export const keyOf = (id) => relative(source('../..'), id).replaceAll('\\', '/');

function findImports(id, code) {
  const found = [];
  new Visitor({ ImportExpression: (node) => found.push(node) }).visit(parseSync(id, code).program);
  return found;
}

/** Makes each `import()` first wait for `loadFilesFor`, which src/embed/loader/link.ts provides. Adds their keys to `keys`. */
export function lateImports(keys) {
  return {
    name: 'late-imports',
    transform: {
      filter: { code: 'import(' },
      async handler(code, id) {
        // From the end, so that the earlier offsets stay right.
        for (const { start, end, source: specifier } of findImports(id, code).reverse()) {
          if (specifier.type !== 'Literal') this.error(`${id} has an import() whose file cannot be checked.`);
          const key = keyOf((await this.resolve(specifier.value, id, { kind: 'dynamic-import' })).id);
          keys.add(key);
          const waiting = `loadFilesFor(${JSON.stringify(key)}).then(() => ${code.slice(start, end)})`;
          code = code.slice(0, start) + waiting + code.slice(end);
        }
        return code;
      },
    },
  };
}

import { readFileSync } from 'node:fs';
import { bundle, modulesIn } from './bundle.mjs';

/** The one primitive that is made of others. */
const COMPOSITION = 'ChatMessage';
/** These draw Markdown at once. These presets are part of the page, so a server must be able to render them. */
const HAS_PARSER = ['Bubble', 'ChatMessage', 'Markdown', 'Chat', 'ChatSidebar', 'ChatWorkspace', 'PromptBar'];
const PARSER = /\/node_modules\/(micromark|mdast-util-from-markdown|remark-parse)\//;

const folderOf = (id) => /\/dist\/(primitives\/[^/]+|presets)\//.exec(id)?.[1];

/** Read from the source, since the build forgets the folder of a primitive that only re-exports. */
function primitiveFolders() {
  const index = readFileSync(new URL('../../src/index.ts', import.meta.url), 'utf8');
  const exports = [...index.matchAll(/export \{([^}]+)\} from '\.\/(primitives\/[^/']+)/g)];
  if (!exports.length) throw new Error('Found no primitives in src/index.ts. Has its form changed?');
  return new Map(
    exports.flatMap(([, names, folder]) => names.split(',').map((name) => [name.trim(), folder])),
  );
}

/** Imports each export of `confab-ui` alone, and describes whatever comes with it that should not. */
export async function findUnwantedImports() {
  const folders = primitiveFolders();
  const names = Object.keys(await import('confab-ui'));
  const faults = [];
  for (const name of names) {
    const { entry, loadedBy } = await bundle(`export { ${name} } from 'confab-ui';`, { minify: false });
    const modules = modulesIn(loadedBy([entry]));

    if (folders.has(name)) {
      const isAllowed = (folder) =>
        !folder || folder === folders.get(name) || (name === COMPOSITION && folder !== 'presets');
      const others = new Set(modules.map(folderOf).filter((folder) => !isAllowed(folder)));
      if (others.size) faults.push(`${name} pulls in ${[...others].join(', ')}.`);
    }

    const hasParser = modules.some((id) => PARSER.test(id));
    if (hasParser && !HAS_PARSER.includes(name)) faults.push(`${name} pulls in the Markdown parser.`);
    if (!hasParser && name === 'Markdown')
      faults.push('Markdown seems to have no parser, so PARSER in test/size/isolation.mjs is out of date.');
  }
  return { checked: names.length, faults };
}

import { readFileSync } from 'node:fs';
import { bundle, modulesIn } from './bundle.mjs';

/** The other folders that an export, or all of a folder's exports, may use. */
const MADE_OF = {
  attachments: ['composer'],
  'bottom-bar': ['panel'],
  bubble: ['message', 'citation'],
  'composer-menu': ['composer'],
  dictation: ['composer'],
  dock: ['panel'],
  'message-actions': ['message'],
  'message-quote': ['message'],
  'message-read-aloud': ['message'],
  steps: ['message', 'citation', 'inline-component', 'reasoning', 'sources', 'tool-card'],
  ChatMessage: [
    'bubble',
    'message',
    'choice-buttons',
    'citation',
    'inline-component',
    'reasoning',
    'sources',
    'tool-card',
  ],
  MessageChoices: ['choice-buttons'],
  MessageParts: ['citation', 'inline-component', 'reasoning', 'tool-card'],
  MessageSources: ['sources'],
  MessageText: ['citation'],
};
/** These draw Markdown at once. These presets are part of the page, so a server must be able to render them. */
const HAS_PARSER =
  `Bubble ChatMessage Markdown MessageParts MessageText Steps StepsList Chat ChatSidebar ChatWorkspace PromptBar`.split(
    ' ',
  );
const PARSER = /\/node_modules\/(micromark|mdast-util-from-markdown|remark-parse)\//;

const folderOf = (id) => /\/dist\/(?:primitives\/([^/]+)|(presets))\//.exec(id)?.findLast(Boolean);

/** Each export's folder. Read from the source, since the build forgets the folder of a primitive that only re-exports. */
function primitiveFolders() {
  const read = (path) => readFileSync(new URL(`../../src/${path}`, import.meta.url), 'utf8');
  const exports = [
    ...read('building-blocks.ts').matchAll(/export (\*|\{[^}]+\}) from '\.\/primitives\/([^/']+)/g),
  ];
  if (!exports.length)
    throw new Error('Found no primitives in src/building-blocks.ts. Has its form changed?');
  const namesIn = (list, folder) =>
    (list === '*' ? read(`primitives/${folder}/index.ts`) : list).match(/(?<=[{,]\s+)\w+/g);
  return new Map(exports.flatMap(([, list, folder]) => namesIn(list, folder).map((name) => [name, folder])));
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
      const own = folders.get(name);
      const isAllowed = (folder) =>
        !folder || folder === own || (MADE_OF[name] ?? MADE_OF[own])?.includes(folder);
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

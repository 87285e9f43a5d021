import { fileURLToPath } from 'node:url';
import { loadRoles, loadTheme, themeNames } from '../tokens/load.mjs';
import { compileStyles } from './compile.mjs';
import { hostStyles } from './hosts.mjs';
import { compileThemes } from './themes.mjs';

const root = fileURLToPath(new URL('../../', import.meta.url));
const SHEET = `${root}src/styles/compiled.css`;
const THEME = `${root}src/styles/compiled-theme-`;
// Tailwind 3 compiles only in Node, so browser tests get their hosts' sheets from here.
const HOSTS = 'virtual:host-styles';
// The parsed token files, for the theme builder and the tests.
const TOKENS = 'virtual:tokens';

async function tokensModule() {
  const themes = {};
  for (const name of await themeNames()) themes[name] = await loadTheme(name);
  return `export const roles = ${JSON.stringify(await loadRoles())}, themes = ${JSON.stringify(themes)};`;
}

const isSheet = (id) => id.startsWith(SHEET) || id.startsWith(THEME);

/** Lets stories and tests import the package by name, served from source with a fresh stylesheet. */
export function confabFromSource() {
  let themes;
  return {
    name: 'confab-from-source',
    enforce: 'pre',
    config: () => ({
      resolve: {
        alias: [
          { find: /^confab-ui$/, replacement: `${root}src/index.ts` },
          { find: /^confab-ui\/styles\.css/, replacement: SHEET },
          { find: /^confab-ui\/themes\//, replacement: THEME },
          { find: /^confab-ui\/plugins\/(\w+)$/, replacement: `${root}src/markdown/plugins/$1/index.ts` },
          { find: /^confab-ui\/locales\/(\w+)$/, replacement: `${root}src/i18n/locales/$1.ts` },
          { find: /^confab-ui\/mcp-apps\//, replacement: `${root}src/mcp-apps/` },
          { find: /^confab-ui\/([\w-]+)$/, replacement: `${root}src/$1/index.ts` },
        ],
      },
    }),
    resolveId: (id) => (id === HOSTS || id === TOKENS ? `\0${id}` : isSheet(id) ? id : undefined),
    async load(id) {
      if (id === `\0${HOSTS}`) return `export default ${JSON.stringify(await hostStyles())}`;
      if (id === `\0${TOKENS}`) return tokensModule();
      if (id.startsWith(THEME))
        return (await (themes ??= compileThemes()))[id.slice(THEME.length).split('.')[0]];
      if (!id.startsWith(SHEET)) return undefined;
      const { css, files } = await compileStyles();
      for (const file of files) this.addWatchFile(file);
      return css;
    },
    configureServer(server) {
      server.watcher.add(`${root}tokens`);
      server.watcher.on('change', (file) => {
        if (!file.endsWith('.tokens.json')) return;
        themes = undefined;
        for (const [id, module] of server.moduleGraph.idToModuleMap) {
          if (isSheet(id) || id === `\0${TOKENS}`) void server.reloadModule(module);
        }
      });
    },
  };
}

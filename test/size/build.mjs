// Writes the files that .size-limit.json weighs, and checks that each export can be imported alone.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printBreakdown } from './breakdown.mjs';
import { bundle } from './bundle.mjs';
import { embedBudgets } from './embed.mjs';
import { findUnwantedImports } from './isolation.mjs';

const HELP = `Bundles the built package for size-limit. Run \`npm run build\` first.

Usage: node test/size/build.mjs [--breakdown]

  --breakdown  Print what each package adds to the library's budgets.`;

const WIDGET = "export { ChatWidget } from 'confab-ui';";
const HIGHLIGHTER = /\/plugins\/highlight\/highlighter\.js$/;
const LANGUAGE = /\/highlight\.js\/\w+\/languages\/javascript\.js$/;
/** Lazy code that showing a reply does not fetch. All other lazy code counts towards the open widget. */
const NOT_FOR_A_REPLY = [
  HIGHLIGHTER,
  // The presets draw their own rows.
  /\/message-list\/default-row\.js$/,
  // Only for a reply that cites a source.
  /\/primitives\/citation\/card\.js$/,
  // Only for a chat with consent or a form.
  /\/presets\/gates\.js$/,
  // Only when a prop asks for them.
  /\/primitives\/(composer-menu|model-picker|dictation|message-actions|message-queue|thread-list)\//,
  // Only for an attached text file that is not Unicode.
  /\/files\/detect-encoding\.js$/,
  // Only for an export.
  /\/threads\/export-reply\.js$/,
  // Only for steps, sub-agents and plans.
  /\/primitives\/(steps|plan)\//,
  // Only for tools.
  /\/tool-card\/output\.js$/,
  /\/node_modules\/(@cfworker\/json-schema|@valibot\/to-json-schema)\//,
];

const holds = (chunk, pattern) => chunk.moduleIds.some((id) => pattern.test(id));
const isForAReply = (chunk) => !NOT_FOR_A_REPLY.some((pattern) => holds(chunk, pattern));

async function bundleBudgets() {
  const withMaps = (source) => bundle(source, { sourcemap: 'hidden' });
  // As a library, without the preload helper that Vite adds to a page. The widget's budgets include it.
  const core = await bundle("export * from 'confab-ui/core';", { sourcemap: 'hidden', asLibrary: true });
  const widget = await withMaps(WIDGET);

  const colours = await withMaps(`${WIDGET} export * from 'confab-ui/plugins/highlight';`);
  const alreadyLoaded = colours.loadedBy([colours.entry], isForAReply);
  const onFirstUse = [HIGHLIGHTER, LANGUAGE].map((pattern) => {
    const chunk = colours.chunks.find((each) => holds(each, pattern));
    if (!chunk || alreadyLoaded.includes(chunk)) throw new Error(`No lazy chunk holds ${pattern}.`);
    return chunk;
  });

  return {
    core: core.loadedBy([core.entry]),
    closed: widget.loadedBy([widget.entry]),
    open: widget.loadedBy([widget.entry], isForAReply),
    highlighter: colours.loadedBy(onFirstUse).filter((chunk) => !alreadyLoaded.includes(chunk)),
  };
}

async function main() {
  const { values } = parseArgs({
    options: { breakdown: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(HELP);
  if (!existsSync(new URL('../../dist/styles.css', import.meta.url)))
    throw new Error('The package is not built. Run `npm run build` first.');

  const out = join(import.meta.dirname, '.cache');
  rmSync(out, { recursive: true, force: true });
  function write(budget, files) {
    mkdirSync(join(out, budget), { recursive: true });
    for (const { fileName, code } of files) writeFileSync(join(out, budget, fileName), code);
  }
  for (const [budget, chunks] of Object.entries(await bundleBudgets())) {
    write(budget, chunks);
    if (values.breakdown) printBreakdown(budget, chunks);
  }
  for (const [budget, files] of Object.entries(await embedBudgets())) write(budget, files);

  const { checked, faults } = await findUnwantedImports();
  if (faults.length) throw new Error(`Some exports cannot be imported alone:\n- ${faults.join('\n- ')}`);
  console.log(`Each of ${checked} exports can be imported alone.`);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});

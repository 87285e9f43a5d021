import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compileFiles } from '../../scripts/embed/files.mjs';

const LOCALE = /^src\/i18n\/locales\//;
/** Late modules that no mode fetches by default. Any other counts, such as the sidebar's thread list. */
const FOR_EXTRAS = [
  /^src\/presets\/late\/(dictation|quote|read-aloud)/,
  /^src\/primitives\/composer\/late\//,
  /^src\/primitives\/(message-queue|steps|plan)\//,
  /^src\/primitives\/(citation\/card|tool-card\/output)/,
  /^src\/markdown\/plugins\/highlight\/|node_modules\/highlight\.js\//,
  /node_modules\/(katex|mermaid|@mermaid-js)\/|^src\/embed\/app\/shims\/styled-katex/,
  /node_modules\/(@cfworker|@valibot)\//,
  /^src\/(core\/files\/detect-encoding|threads\/export-reply)/,
];

const read = (path) => ({
  fileName: basename(path),
  code: readFileSync(new URL(`../../dist/embed/${path}`, import.meta.url)),
});
const weigh = (files) => files.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
const mainFileOf = ({ files, ref: [name] }) => files.find((file) => file.name === name);

/**
 * The most that an open embed fetches, in any mode and with any gate, protocol and language: the
 * loader, the chat, the largest language, and every late file that is not for an extra feature.
 */
export async function embedBudgets() {
  const app = await compileFiles('app', 'app/index.ts');
  const frame = await compileFiles('frame', 'frame/host.ts');
  const late = [...app.lateModules];
  const locales = late.filter(([module]) => LOCALE.test(module)).map(([, files]) => files);
  if (!locales.length) throw new Error(`No late module of the embed matches ${LOCALE}.`);
  const [largestLocale] = locales.sort((a, b) => weigh(b) - weigh(a));
  const others = late
    .filter(([module]) => ![LOCALE, ...FOR_EXTRAS].some((pattern) => pattern.test(module)))
    .flatMap(([, files]) => files);

  const open = ['embed.js', ...[mainFileOf(app), ...largestLocale, ...others].map(({ path }) => path)];
  return {
    'embed-open': [...new Set(open)].map(read),
    'embed-frame': ['frame.html', 'frame.js', mainFileOf(frame).path].map(read),
  };
}

import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { minify } from 'terser';

export const source = (path) => fileURLToPath(new URL(`../../src/embed/${path}`, import.meta.url));

/** Minifies a finished file, with the code that the build has put around Rolldown's output. */
export const minifyFile = async (code, options) =>
  (await minify(code, { ecma: 2022, compress: { passes: 2 }, format: { comments: false }, ...options })).code;

// Radix names each of its functions for debuggers with a call that would keep the unused ones too. It is
// renamed before it is declared pure, since Mermaid has a `__name` too, whose results must still be called.
const RADIX_NAME = '__radixName';
const renameRadixHelper = {
  name: 'rename-radix-helper',
  transform: { filter: { id: /@radix-ui/ }, handler: (code) => code.replace(/\b__name\b/g, RADIX_NAME) },
};

export async function bundle(input, plugins, output) {
  const build = await rolldown({
    input,
    plugins: [...plugins, renameRadixHelper],
    platform: 'browser',
    transform: { define: { 'process.env.NODE_ENV': '"production"' }, target: 'es2022' },
    optimization: { inlineConst: true },
    treeshake: { manualPureFunctions: [RADIX_NAME] },
    preserveEntrySignatures: 'allow-extension',
    onLog(level, log, report) {
      // "use client" means nothing here, and the widget's panel is meant to join the first file.
      if (!/MODULE_LEVEL_DIRECTIVE|INEFFECTIVE_DYNAMIC_IMPORT|PLUGIN_TIMINGS/.test(log.code))
        report('error', log);
    },
  });
  return (await build.generate({ minify: true, ...output })).output;
}

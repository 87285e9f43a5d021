import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { minify } from 'terser';

export const source = (path) => fileURLToPath(new URL(`../../src/embed/${path}`, import.meta.url));

/** Minifies a finished file, with the code that the build has put around Rolldown's output. */
export const minifyFile = async (code, options) =>
  (await minify(code, { ecma: 2022, compress: { passes: 2 }, format: { comments: false }, ...options })).code;

export async function bundle(input, plugins, output) {
  const build = await rolldown({
    input,
    plugins,
    platform: 'browser',
    transform: { define: { 'process.env.NODE_ENV': '"production"' }, target: 'es2022' },
    optimization: { inlineConst: true },
    // Radix names each of its functions for debuggers with this call, which would keep the unused ones too.
    treeshake: { manualPureFunctions: ['__name'] },
    preserveEntrySignatures: 'allow-extension',
    onLog(level, log, report) {
      // "use client" means nothing here, and the widget's panel is meant to join the first file.
      if (!/MODULE_LEVEL_DIRECTIVE|INEFFECTIVE_DYNAMIC_IMPORT|PLUGIN_TIMINGS/.test(log.code))
        report('error', log);
    },
  });
  return (await build.generate({ minify: true, ...output })).output;
}

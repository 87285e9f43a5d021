// Finds the files of a build that a page fetches late, and the `import()` that each one is for.

const isOurs = (id) => id.includes('/src/') && !id.includes('/node_modules/');
const isLanguage = ({ facadeModuleId }) => /highlight\.js\/\w+\/languages\//.test(facadeModuleId);

/**
 * Returns `{ file, name, target }` for each late file of `page`, where `target` is the name of the first late
 * import that needs it. One highlighter language stands for all. What a library imports late by itself is left out.
 */
export function findLateFiles(output, page) {
  const chunks = new Map(output.map((chunk) => [chunk.fileName, chunk]));
  function withImports(file) {
    const files = new Set([file]);
    for (const each of files) for (const needed of chunks.get(each).imports) files.add(needed);
    return [...files];
  }

  const entry = output.find((chunk) => chunk.isEntry && chunk.facadeModuleId.endsWith(page));
  const known = new Set(withImports(entry.fileName));
  const late = [];
  // The set grows as it is walked.
  for (const importer of known) {
    const { moduleIds, dynamicImports } = chunks.get(importer);
    if (!moduleIds.some(isOurs)) continue;
    for (const target of dynamicImports.map((file) => chunks.get(file))) {
      if (isLanguage(target) && target.name !== 'javascript') continue;
      // A library's file is often named `dist` or `esm`.
      const library = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(target.facadeModuleId)?.[1];
      for (const file of withImports(target.fileName).filter((each) => !known.has(each))) {
        known.add(file);
        late.push({ file, name: chunks.get(file).name, target: library ?? target.name });
      }
    }
  }
  return late;
}

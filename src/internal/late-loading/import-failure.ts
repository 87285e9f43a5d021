/** Whether an `import()` failed to fetch its file, in the words of Chromium, Firefox, Safari or webpack. */
export const isImportFailure = (failure: unknown) =>
  /dynamically imported module|Importing a module script failed|Loading chunk \S+ failed/.test(
    String(failure),
  );

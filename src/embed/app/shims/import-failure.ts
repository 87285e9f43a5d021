// The original knows the browsers' words for a failed import. Here the loader fetches, and has its own.
export const isImportFailure = (failure: unknown) => String(failure).startsWith('Error: Could not load ');

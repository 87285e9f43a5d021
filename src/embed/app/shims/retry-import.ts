// The original imports a failed file again by itself, which would skip the integrity check, and adds an
// inline import map, which a strict policy refuses. The embed's loader already fetches a failed file anew.
export const watchScripts = () => {};
export const retryImport = (failure: Error) => Promise.reject(failure);

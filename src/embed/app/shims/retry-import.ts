// The embed's own loader fetches a failed file anew, so there is nothing to work around.
export const watchFailedScripts = () => {};
export const retryImport = (failure: Error) => Promise.reject(failure);

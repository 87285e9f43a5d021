import type { FetchCode } from './chat-code';
import type { FetchFile, FileRef } from './link';

type Main = (fetchFile: FetchFile) => Awaited<ReturnType<FetchCode>>;

/** What the build puts in place of each export of chat-code.ts. A main file runs once, however many chats use it. */
export function mainFile(
  file: FileRef,
  fetchFile: (...args: [...FileRef, nonce?: string]) => Promise<unknown>,
): FetchCode {
  let running: ReturnType<Main> | undefined;
  return async (nonce) => {
    const main = running ?? (await fetchFile(...file, nonce));
    return (running ??= (main as Main)((...other) => fetchFile(...other, nonce)));
  };
}

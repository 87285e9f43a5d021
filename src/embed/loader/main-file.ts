import type { FetchCode } from './chat-code';
import type { FetchFile, FileRef } from './link';

type Code = Awaited<ReturnType<FetchCode>>;
type Main = (fetchFile: FetchFile) => Code;

/** What the build puts in place of each export of chat-code.ts. A main file runs once, however many chats use it. */
export function mainFile(
  file: FileRef,
  fetchFile: (...args: [...FileRef, nonce?: string]) => Promise<unknown>,
): FetchCode {
  let code: Code | undefined;
  return async (nonce) => {
    if (code) return code;
    const main = (await fetchFile(...file, nonce)) as Main;
    code ??= main((name, hash) => fetchFile(name, hash, nonce));
    return code;
  };
}

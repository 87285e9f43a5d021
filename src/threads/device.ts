// Small records in Web Storage. Unlike a thread store it is synchronous, so a write survives a page that is closing.
import { keyOf } from './stores/key-values';

type Area = 'localStorage' | 'sessionStorage';

/** Throws if it is blocked. Newer Node versions have a localStorage too, and every visitor would share it. */
export const webStorage = (area: Area = 'localStorage'): Storage | undefined =>
  'document' in globalThis ? globalThis[area] : undefined;

/** None if storage is blocked. */
export function keysUnder(prefix: string, area?: Area): string[] {
  try {
    return Object.keys(webStorage(area) ?? {}).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Nothing if storage is blocked. */
export function readItem(key: string, area?: Area): string | undefined {
  try {
    return webStorage(area)?.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it worked. */
export function writeItem(key: string, text: string): boolean {
  try {
    webStorage()?.setItem(key, text);
    return Boolean(webStorage());
  } catch {
    return false;
  }
}

export function removeUnder(prefix: string): void {
  for (const area of ['localStorage', 'sessionStorage'] as const)
    for (const key of keysUnder(prefix, area)) webStorage(area)?.removeItem(key);
}

/** Every scope that has been used on this device. */
export function storedScopes(): string[] {
  const keys = [...keysUnder('confab:'), ...keysUnder('confab:', 'sessionStorage')];
  const quoted = keys.flatMap((key) => /^confab:(".*"):"view":$/s.exec(key)?.[1] ?? []);
  return [...new Set(quoted)].map((scope) => JSON.parse(scope) as string);
}

/** Removes the view, the push log, the journal, the claims, the consent key and any alias. The threads are their store's to erase. */
export function removeDeviceRecords(scope: string): void {
  for (const kind of ['view', 'pushes', 'unsaved', 'claim', 'consent']) removeUnder(keyOf(scope, kind));
  for (const key of keysUnder('confab:'))
    if (key.endsWith('"alias":') && readItem(key) === scope) removeUnder(key);
}

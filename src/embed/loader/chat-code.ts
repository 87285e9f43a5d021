import type { Start } from '../runtime';

export type FetchCode = (nonce?: string) => Promise<{ start: Start }>;

// The package's build replaces this file with one that fetches the compiled files.
export const fetchApp: FetchCode = () => import('../app');
export const fetchFrame: FetchCode = () => import('../frame/host');

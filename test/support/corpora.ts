import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

// Recorded streams and real answers belong to others, so they are kept outside the repository.
const folder = resolve(process.env.CONFAB_CORPORA || join(import.meta.dirname, '../../../shared/corpora'));

export function corpusPath(...segments) {
  if (!existsSync(folder)) throw new Error(`No corpora at ${folder}. Set CONFAB_CORPORA to their folder.`);
  return join(folder, ...segments);
}

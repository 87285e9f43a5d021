import { writeFile } from 'node:fs/promises';
import { embedConstants } from './embed/constants.mjs';
import { loadRoles } from './tokens/load.mjs';
import { tokensType } from './tokens/types.mjs';

const write = (path, text) => writeFile(new URL(`../src/${path}`, import.meta.url), text);
const roles = await loadRoles();
await write('react/styling/tokens.generated.ts', tokensType(roles));
await write('embed/built.generated.ts', await embedConstants(roles));

import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });

async function isRefused(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/presets/${file}` });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-syntax');
}

test.each([
  ['chat.tsx', "import { Fab } from './confab';", false],
  ['chat.tsx', "import('./late/dictation');", false],
  ['chat.tsx', "import { Fab } from '../primitives/fab';", true],
  ['chat.tsx', "import type { Settings } from './../react/provider/settings';", true],
  ['chat.tsx', "import { X } from 'lucide-react';", true],
  ['chat.tsx', "import('../internal/focus/focus');", true],
  ['chat.tsx', '<div className="cf:flex" />;', true],
  ['late/dictation.ts', "export * from '../../internal/focus/focus';", true],
  ['confab.ts', "export * from '../react/styling/use-slots';", true],
])('in %s, lint refuses `%s`: %s', async (file, code, expected) => {
  expect(await isRefused(file, code)).toBe(expected);
});

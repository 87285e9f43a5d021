import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/ that each may import from. Imports run one way. */
const LAYERS = {
  core: [],
  i18n: [],
  backends: ['core', 'threads'],
  server: ['core'],
  assistant: ['core'],
  testing: ['core'],
  threads: ['core'],
  // These two are one layer: the provider uses private hooks, and private elements read the provider.
  react: ['core', 'i18n', 'threads', 'internal'],
  internal: ['core', 'i18n', 'react'],
  'ai-sdk': ['core', 'backends', 'react', 'internal'],
  markdown: ['core', 'i18n', 'react', 'internal'],
  primitives: ['core', 'i18n', 'threads', 'react', 'internal', 'markdown'],
  'mcp-apps': ['core', 'backends', 'react', 'internal', 'primitives'],
  // Narrowed further by `presetRules`.
  presets: ['markdown'],
  embed: ['core', 'i18n', 'backends', 'react', 'internal', 'markdown', 'primitives', 'presets'],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const banned = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const usesReact = layer === 'react' || allowed.includes('react');
  const patterns = [
    {
      // Any layer may use lazy-module, which needs neither React nor a page.
      regex: `^(\\.\\./)+(?!internal/late-loading/lazy-module$)(${banned.join('|')})(/|$)`,
      message: `${layer} may import only from: ${allowed.join(', ') || 'itself'}.`,
      // The provider passes Markdown's options down without using them.
      allowTypeImports: layer === 'react',
    },
    { regex: '^confab-ui(?!/styles\\.css\\?inline$)', message: 'Inside src, import by relative path.' },
    !usesReact && { regex: '^react(-dom)?(/|$)', message: `${layer} must work without React.` },
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.css'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] },
  };
});

const PUBLIC_ONLY =
  'A preset uses only public exports, through ./confab. If it needs more, an export is missing.';

/** Rules under which `files` may import, statically or late, only what `allowed` matches. */
const importsOnly = (files, allowed) => ({
  files,
  rules: {
    '@typescript-eslint/no-restricted-imports': 'off',
    'no-restricted-syntax': [
      'error',
      { selector: `[source.type='Literal']:not([source.value=${allowed}])`, message: PUBLIC_ONLY },
      {
        selector: ':matches(Literal[value=/(^| )cf:/], TemplateElement[value.raw=/(^| )cf:/])',
        message: 'Our `cf:` classes are private.',
      },
    ],
  },
});

// A selector's pattern cannot hold a slash, so these write it as \x2f.
const presetRules = [
  importsOnly(['src/presets/**'], /^(react|\.(\x2f[\w-]+)+)$/),
  importsOnly(['src/presets/late/*'], /^\.\.\x2fconfab$/),
  importsOnly(['src/presets/confab.ts'], /^\.\.\x2f(building-blocks|markdown\x2fplugins\x2fhighlight)$/),
];

// The addon uses the rest of the package only as an app does: by name, in the gallery.
const addonRules = {
  files: ['src/storybook/**'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${Object.keys(LAYERS).join('|')})(/|$)`,
            message: 'The addon imports no other folder of src.',
          },
        ],
      },
    ],
  },
};

export default tseslint.config(
  { ignores: ['**/dist', '**/.cache', 'storybook-static', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{jsx,tsx}'], ...jsxA11y.flatConfigs.recommended },
  {
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: '^useLasting(Layout)?Effect$' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{jsx,tsx}'],
    // A region that scrolls must take focus, or a keyboard cannot scroll it.
    rules: { 'jsx-a11y/no-noninteractive-tabindex': ['error', { roles: ['log', 'region', 'group'] }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['src/core/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  // A backend that only throws, or only hangs, is a generator with no yield.
  { files: ['test/**', 'stories/**'], rules: { 'require-yield': 'off' } },
  layerRules,
  presetRules,
  addonRules,
);

import ts from 'typescript';

const TYPES = [
  'Message',
  'TextPart',
  'ReasoningPart',
  'ToolPart',
  'ToolApp',
  'ComponentPart',
  'SourcePart',
  'FilePart',
  'ToolDefinition',
  'ComponentDefinition',
];
const PRESETS = ['Chat', 'ChatWidget', 'ChatSidebar', 'ChatWorkspace', 'PromptBar'];

const cell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|').trim();

const table = (heads, rows) =>
  [heads, heads.map(() => '-')]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .concat(rows)
    .join('\n');

function tokenRow({ variable, light, dark, derived, follows, description = '' }) {
  const source = derived?.from ?? follows;
  const values = source ? [`From ${source}`, ''] : [`\`${light}\``, dark === light ? '' : `\`${dark}\``];
  return `| \`${variable}\` | ${values.join(' | ')} | ${cell(description)} |`;
}

/** The manual's page of prop tables. */
export function renderReference({ checker, entries, resolve, isOurs }, roles, slotsByScene) {
  const exported = new Map(entries.flatMap(({ exports }) => [...exports]));
  const about = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const membersOf = (name) =>
    checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(exported.get(name)))
      .filter(({ declarations }) => declarations?.some(isOurs));

  /** A type as it is written, but with a name that the reader cannot look up replaced by what it stands for. */
  function spell(node) {
    if (!node) return 'function';
    if (!ts.isTypeReferenceNode(node)) return node.getText();
    const symbol = checker.getSymbolAtLocation(node.typeName);
    const [declaration] = resolve(symbol).declarations;
    if (!isOurs(declaration) || !ts.isTypeAliasDeclaration(declaration)) return node.getText();
    const { types = [] } = checker.getTypeFromTypeNode(node);
    if (types.length && types.length < 20 && types.every((each) => each.isStringLiteral()))
      return types.map(({ value }) => `'${value}'`).join(' | ');
    return exported.has(symbol.name) || node.typeArguments ? node.getText() : declaration.type.getText();
  }

  function row(member) {
    const declaration = member.declarations.find(isOurs);
    const type = spell(declaration.type).replace(/\/\*\*[^]*?\*\//g, '');
    const mark = member.flags & ts.SymbolFlags.Optional ? '' : '\\*';
    return `| \`${member.name}\`${mark} | \`${cell(type)}\` | ${cell(about(member))} |`;
  }

  function section(title, text, members) {
    const rows = members.length && table(['Name', 'Type', 'Meaning'], members.map(row));
    return [`### ${title}`, text, rows].filter(Boolean).join('\n\n');
  }

  const without = (members, others) =>
    members.filter(({ name }) => !others.some((other) => other.name === name));
  const component = (name, shared) =>
    section(name, about(exported.get(name)), without(membersOf(`${name}Props`), shared));
  const type = (name) => section(name, about(exported.get(name)), membersOf(name));

  const slotRows = Object.entries(slotsByScene).flatMap(([scene, slots]) =>
    Object.entries(slots).map(([name, text]) => `| \`${name}\` | ${scene} | ${cell(text)} |`),
  );
  const providers = membersOf('ChatProviderProps');
  const componentsOf = ({ exports }) =>
    [...exports.keys()].filter(
      (name) =>
        exported.has(`${name}Props`) &&
        exported.get(name).flags & ts.SymbolFlags.Value &&
        ![...PRESETS, 'ChatProvider'].includes(name),
    );
  return `${[
    '# Reference',
    'Generated from the types by `npm run api`. A star marks a required prop or field.',
    '## Presets',
    component('ChatProvider', []),
    section(
      'Every preset',
      'Takes the props of `ChatProvider`, native props, and these.',
      without(membersOf('ChatProps'), providers),
    ),
    ...PRESETS.map((name) => component(name, membersOf('ChatProps'))),
    '## Primitives',
    'Each also takes `ref`, `className`, `classNames` and its element’s native props. One with `asChild` [draws your element](composing.md#3-build-from-parts) in its place.',
    ...componentsOf(entries[0]).map((name) => component(name, [{ name: 'classNames' }])),
    '## MCP Apps',
    'From `confab-ui/mcp-apps`. `mcpApps()`, `McpApp` and `McpAppRoot` each take the `McpAppOptions`.',
    type('McpAppOptions'),
    ...componentsOf(entries.find(({ name }) => name === 'confab-ui/mcp-apps')).map((name) =>
      component(name, [{ name: 'classNames' }, ...membersOf('McpAppOptions')]),
    ),
    ...['McpAppState', 'McpAppsHandlerOptions'].map(type),
    '## Types',
    'A `MessageInput` is a `Message` that needs only `role`, and `content` or `parts`.',
    ...TYPES.map(type),
    '## Tokens',
    'In the `tokens` prop, `--confab-color-text-muted` is `{ color: { textMuted } }`.',
    table(['Variable', 'Light', 'Dark', 'Meaning'], roles.map(tokenRow)),
    '## Slots',
    table(['Slot', 'Seen in', 'What it is'], slotRows),
    '## Embed',
    ...['EmbedOptions', 'EmbedEvents', 'EmbedError'].map(type),
  ].join('\n\n')}\n`;
}

import type { Properties } from 'hast';

// The library that react-markdown uses for this ships a table of every attribute, 7 kB of a widget's
// size. hast and React name nearly all of them alike, and a test checks the exceptions against that table.

export type Props = Record<string, unknown>;

const COMMA_SEPARATED = /^(accept|coords|exportParts|g[12]|glyphName)$/;
const DECLARATION = /([\w-]+)\s*:\s*((?:\([^)]*\)|"[^"]*"|'[^']*'|[^;("'])+)/g;

const camelCase = (name: string) => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

function reactName(name: string): string {
  if (name === 'class') return 'className';
  if (name === 'for') return 'htmlFor';
  if (/^aria[A-Z]/.test(name)) return `aria-${name.slice(4).toLowerCase()}`;
  if (/^data[A-Z\d]/.test(name))
    return name.replace(/[A-Z]|(?<=^data)\d/g, (letter) => `-${letter.toLowerCase()}`);
  return name
    .replace(/^(class|item)Id$/, '$1ID')
    .replace(/(?<=^stroke(Dash|Line|Miter))[A-Z]|(?<=^x|^xmlnsX)L|(?<=^type)O|(?<=^xLinkArc)R/g, (letter) =>
      letter.toLowerCase(),
    );
}

function toStyle(text: string): Props {
  const declarations = Array.from(text.matchAll(DECLARATION), ([, name = '', value = '']) => [
    name.startsWith('--') ? name : camelCase(name.toLowerCase().replace(/^-ms-/, 'ms-')),
    value.trim(),
  ]);
  return Object.fromEntries(declarations) as Props;
}

/** An element's hast properties as React's props. */
export function reactProps(tagName: string, properties: Properties): Props {
  const props: Props = {};
  for (const [name, value] of Object.entries(properties)) {
    if (value == null || Number.isNaN(value) || name === 'children') continue;
    if (name === 'style' && typeof value === 'string') props.style = toStyle(value);
    else
      props[reactName(name)] = Array.isArray(value)
        ? value.join(COMMA_SEPARATED.test(name) ? ', ' : ' ')
        : value;
  }
  if (!/^t[dh]$/.test(tagName) || typeof props.align !== 'string') return props;
  const { align, ...rest } = props;
  return { ...rest, style: { ...(props.style as Props), textAlign: align } };
}

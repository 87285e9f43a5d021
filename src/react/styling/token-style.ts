import { LENGTH_GROUPS, type Tokens } from './tokens.generated';

export type TokenStyle = Record<`--${string}`, string>;

type TokenValue = string | number | { light: string; dark: string } | undefined;

export const kebabCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Turns the `tokens` prop into the CSS variables that it stands for. */
export function tokenStyle(tokens: Tokens): TokenStyle {
  const style: TokenStyle = {};
  for (const [group, members] of Object.entries(tokens) as [
    string,
    string | number | Record<string, TokenValue>,
  ][]) {
    for (const [name, value] of Object.entries(
      typeof members === 'object' ? (members ?? {}) : { '': members },
    )) {
      if (value == null) continue;
      const unit = typeof value === 'number' && LENGTH_GROUPS.includes(group) ? 'px' : '';
      style[`--confab-${kebabCase(name ? `${group}-${name}` : group)}`] =
        typeof value === 'object' ? `light-dark(${value.light}, ${value.dark})` : `${value}${unit}`;
    }
  }
  return style;
}

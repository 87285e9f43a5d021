import { readFileSync } from 'node:fs';
import postcss from 'postcss';

const STYLESHEET = import.meta.resolve('katex/dist/katex.min.css');

/** Names and selectors of our own, so that a page with another KaTeX is left as it is. */
const ownNames = (css) => css.replaceAll('KaTeX_', 'Confab_KaTeX_');
const ownSelector = (selector) => `:where([data-confab=formula]) ${selector}`;

function readFont(rule) {
  const values = Object.fromEntries(rule.nodes.map(({ prop, value }) => [prop, value]));
  const [, path] = /url\(([^)]+\.woff2)\)/.exec(values.src);
  return {
    family: values['font-family'].replaceAll('"', ''),
    style: values['font-style'],
    weight: values['font-weight'],
    data: readFileSync(new URL(path.replace('Confab_', ''), STYLESHEET), 'base64'),
  };
}

/** A module with KaTeX's rules and fonts, for src/embed/app/shims/styled-katex.ts. */
export function katexStyles() {
  const sheet = postcss.parse(ownNames(readFileSync(new URL(STYLESHEET), 'utf8')));
  const fonts = [];
  sheet.walkAtRules('font-face', (rule) => void fonts.push(readFont(rule.remove())));
  sheet.walkRules((rule) => {
    // The rules for `body` start the numbers of equations.
    rule.selectors = rule.selectors.map((each) =>
      each === 'body' ? '[data-confab=markdown]' : ownSelector(each),
    );
  });
  return `export const css = ${JSON.stringify(String(sheet))};
export const fonts = ${JSON.stringify(fonts)};`;
}

const SET_ATTRIBUTE = 'node.setAttribute(attr, this.attributes[attr])';

/** KaTeX sizes the arrow of `\vec` and a few more by the `style` attribute. A strict policy allows only the property. */
export function setStylesByProperty(code) {
  if (!code.includes(SET_ATTRIBUTE))
    throw new Error(`KaTeX no longer has ${SET_ATTRIBUTE}. Update this shim.`);
  return code.replaceAll(
    SET_ATTRIBUTE,
    `attr === 'style' ? (node.style.cssText = this.attributes.style) : $&`,
  );
}

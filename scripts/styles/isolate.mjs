import { optimize } from '@tailwindcss/node';
import postcss from 'postcss';

// Specificity (0,0,8): over any reset written with element names, under any class.
const OVER_RESETS = ':not(x x x x x x x x)';
const OURS = `:where([data-confab]:not([data-confab-own]))${OVER_RESETS}`;
const BUTTON = `:where(button[data-confab]:not([data-confab-own]))${OVER_RESETS}`;

/** Unlayered rules that hand a property back to the layers, past the host's unlayered resets. */
const SHIELD = `
${OURS}, ${OURS}::before, ${OURS}::after, :where(svg[data-confab] > *)${OVER_RESETS} { all: revert-layer }
${OURS}::placeholder, :where(li[data-confab])${OVER_RESETS}::marker { all: revert-layer }
/* Common resets that are as strong as a class: ":focus", and Bootstrap's "[type=button]". */
${OURS}:focus { outline: revert-layer }
${BUTTON}[type] { appearance: revert-layer }
${BUTTON}[type][aria-disabled='true'] { cursor: revert-layer }`;

/** A shadow root ignores `@property`, so its initial values become declarations on our own elements. */
function takeInitialValues(sheet) {
  const values = [];
  sheet.walkAtRules('property', (rule) => {
    const initial = rule.nodes.find((node) => node.prop === 'initial-value');
    values.push(`${rule.params}: ${initial?.value ?? 'initial'};`);
    rule.remove();
  });
  sheet.walkAtRules('layer', (rule) => {
    if (rule.params === 'properties') rule.remove();
  });
  return `:where([data-confab]) { ${values.join(' ')} }`;
}

/** Under `revert-layer`, WebKit loses a shorthand such as `padding-inline` whose value has a `var()` (bug 310435). */
function expandLogicalShorthands(sheet) {
  sheet.walkDecls(
    /^(padding|margin|inset|border|scroll-\w+)-(inline|block)(-(width|style|color))?$/,
    (shorthand) => {
      const { prop, value } = shorthand;
      if (!value.includes('var(')) return;
      const [start, end = start] = /^border-\w+$/.test(prop) ? [value] : postcss.list.space(value);
      const side = (name) => prop.replace(/inline|block/, `$&-${name}`);
      shorthand.replaceWith(
        shorthand.clone({ prop: side('start'), value: start }),
        shorthand.clone({ prop: side('end'), value: end }),
      );
    },
  );
}

const minify = (css) => optimize(css, { minify: true }).code;

/** Turns Tailwind's output into a sheet that neither leaks into a host nor gives way to its resets. */
export function isolate(css) {
  const sheet = postcss.parse(css);
  sheet.walkComments((comment) => void comment.remove());
  expandLogicalShorthands(sheet);
  const rules = `${takeInitialValues(sheet)} ${sheet.toString()}`.replaceAll('--tw-', '--_confab-tw-');
  // A host's Tailwind 3 fails on a rule that is just "@layer components" or "@layer utilities",
  // and a minifier makes both. So the layers go on afterwards.
  return `@layer properties,theme,base,components,utilities;@layer components.confab{${minify(rules)}}${minify(SHIELD)}`;
}

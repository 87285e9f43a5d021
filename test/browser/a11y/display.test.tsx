import { roles } from 'virtual:tokens';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { contrast, GRAPHIC } from '../../../scripts/tokens/contrast.mjs';
import { toRgba } from '../../../scripts/tokens/measure.mjs';
import { emulateMedia } from '../../support/media';
import { showScene } from '../styles/scene';
import { addSheet, freeze } from '../styles/stage';
import { CONTROLS, isDrawn, nameOf, showsFocus } from './support';

beforeAll(() => page.viewport(1100, 2500));
afterAll(() => page.viewport(1024, 768));

async function showDrawn() {
  const scene = await showScene();
  const drawn = (selector = '[data-confab]') => [...scene.frame.querySelectorAll(selector)].filter(isDrawn);
  return { ...scene, drawn, controls: () => drawn(CONTROLS).filter(({ disabled }) => !disabled) };
}

function withoutRing({ frame, controls }) {
  expect(controls().length).toBeGreaterThan(40);
  const lacksRing = (control) => {
    control.focus({ focusVisible: true, preventScroll: true });
    freeze(frame);
    return !showsFocus(control);
  };
  return controls().filter(lacksRing).map(nameOf);
}

test('every control shows the focus', async () => {
  expect(withoutRing(await showDrawn())).toEqual([]);
});

test('every target is 24 px each way, but for links and citations in a sentence, and text that only scrolls', async () => {
  const { controls } = await showDrawn();
  const small = controls().filter((control) => {
    const { width, height } = (control.closest('label') ?? control).getBoundingClientRect();
    return (
      Math.min(width, height) < 24 &&
      !control.matches('[data-confab=markdown] a, [data-confab=citation], pre')
    );
  });
  expect(small.map(nameOf)).toEqual([]);
});

test('under forced colours, shapes keep a line, and icons, rings and states can be seen', async () => {
  await emulateMedia('forced-colors', 'active');
  const scene = await showDrawn();
  const { frame, drawn, slot } = scene;
  // Our dark colours on the system's light background: what is not forced would vanish.
  frame.dataset.theme = 'dark';
  freeze(frame);
  const ground = toRgba(getComputedStyle(slot('root')).backgroundColor);
  expect(ground).toEqual([255, 255, 255, 1]);

  const faint = drawn('svg').filter(
    (icon) => contrast(toRgba(getComputedStyle(icon).color), ground) < GRAPHIC,
  );
  expect(faint.map(nameOf)).toEqual([]);

  const shapes = [
    'userBubble',
    'assistantBubble',
    'fab',
    'sendButton',
    'confirmButton',
    'submitButton',
    'composer',
    'panel',
    'messageError',
  ]
    .map(slot)
    .concat(slot('typingIndicator').firstElementChild);
  expect(shapes.filter((shape) => getComputedStyle(shape).borderTopWidth === '0px').map(nameOf)).toEqual([]);

  expect(getComputedStyle(slot('thread').firstElementChild).outline).toMatch(/solid 1px/);
  const fillOf = (pressed) => getComputedStyle(frame.querySelector(`[aria-pressed=${pressed}] svg`)).fill;
  expect([toRgba(fillOf(true))[3] > 0.3, fillOf(false)]).toEqual([true, 'none']);
  expect(withoutRing(scene)).toEqual([]);
});

describe('nothing is cut off, and only code and tables scroll sideways', () => {
  const doubled = roles
    .filter(({ group }) => group === 'font-size')
    .map(({ variable, light }) => `${variable}: ${parseFloat(light) * 2}px;`);

  const CHANGES = {
    'in a column of 320 px': [320, ''],
    'with text alone at 200%': [560, `:root { ${doubled.join('')} }`],
    'with WCAG’s text spacing': [
      320,
      '* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important } p { margin-bottom: 2em !important }',
    ],
  };

  const SCROLLS_SIDEWAYS = 'pre, input, select, [data-confab=tableBlock] > [tabindex]';

  function isCutOff(element) {
    const { overflowX, overflowY, textOverflow } = getComputedStyle(element);
    const isWider = element.scrollWidth > element.clientWidth + 1;
    const isTaller = element.scrollHeight > element.clientHeight + 1;
    // A name of any length ends in an ellipsis.
    const mayBeWider =
      overflowX === 'visible' || textOverflow === 'ellipsis' || element.matches(SCROLLS_SIDEWAYS);
    return (isWider && !mayBeWider) || (isTaller && /hidden|clip/.test(overflowY));
  }

  test.each(Object.keys(CHANGES))('%s', async (change) => {
    const { frame, drawn } = await showDrawn();
    const [width, css] = CHANGES[change];
    frame.style.width = `${width}px`;
    addSheet(css);
    freeze(frame);
    expect(drawn('[data-confab]:not([aria-hidden])').filter(isCutOff).map(nameOf)).toEqual([]);
    expect(frame.scrollWidth).toBe(width);
  });
});

// Real input, through the browser's own pipeline, for what synthetic events cannot do.
import { expect, onTestFinished } from 'vitest';
import { cdp, page } from 'vitest/browser';

/** The middle of `element` in the coordinates of the page that holds the test's frame. */
function centreOf(element) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / window.innerWidth;
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: frame.left + (left + width / 2) * scale, y: frame.top + (top + height / 2) * scale };
}

export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

export const wheel = (element, deltaY) =>
  cdp().send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...centreOf(element), deltaX: 0, deltaY });

/** The button stays down until `beforeRelease` has finished. */
export async function dragWithMouse(element, deltaY, beforeRelease) {
  const { x, y } = centreOf(element);
  const mouse = (type, y) =>
    cdp().send('Input.dispatchMouseEvent', { type, x, y, button: 'left', buttons: 1, clickCount: 1 });
  await mouse('mousePressed', y);
  await mouse('mouseMoved', y + deltaY / 2);
  await mouse('mouseMoved', y + deltaY);
  await beforeRelease?.();
  await mouse('mouseReleased', y + deltaY);
}

/** Puts a finger down on `element`. */
export async function touch(element) {
  const point = centreOf(element);
  const send = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', [point]);
  return {
    async slide(deltaY) {
      for (let step = 0; step < 5; step++) {
        point.y += deltaY / 5;
        await send('touchMove', [point]);
        await nextFrame();
      }
    },
    lift: () => send('touchEnd', []),
  };
}

export async function emulateTouchScreen() {
  if (!expect.getState().testPath.includes('.touch.'))
    throw new Error('This breaks hover for later files. Name the file `*.touch.test.tsx`.');
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
}

export async function resizeWindow(width, height) {
  await page.viewport(width, height);
  onTestFinished(() => page.viewport(1024, 768));
}

export const compose = (text) =>
  cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

export const commitComposition = (text) => cdp().send('Input.insertText', { text });

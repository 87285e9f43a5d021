import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulateTouchScreen, touch } from '../../support/input';
import { input, showChat, slot } from './support';

test('a tap picks an entry without taking the focus from the field', async () => {
  await emulateTouchScreen();
  await showChat({ mentions: ['Ann', 'Bo'].map((label) => ({ id: label, label })) });
  await input().click();
  const onBlur = vi.fn();
  slot('input').addEventListener('blur', onBlur);
  await userEvent.keyboard('@');
  const option = page.getByRole('option', { name: 'Bo' });
  await expect.element(option).toBeVisible();
  expect(option.element().offsetHeight).toBeGreaterThanOrEqual(44);
  await (await touch(option.element())).lift();
  await expect.element(input()).toHaveValue('@Bo ');
  expect(onBlur).not.toHaveBeenCalled();
});

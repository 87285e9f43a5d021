import { ChatWidget, ModelPicker, useChatHandle } from 'confab-ui';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { showChat, slot } from './support';

const models = ['fast', 'deep'].map((id) => ({ id, label: id.toUpperCase() }));
const picker = () => page.getByRole('combobox', { name: 'Model' });

test('a send on mount has the first model, though no composer is drawn', async () => {
  function SendOnMount() {
    const chat = useChatHandle();
    useEffect(() => void chat.send('Hi'), [chat]);
  }
  const { backend } = await showChat({ Preset: ChatWidget, models, children: <SendOnMount /> });
  expect((await backend.nextCall()).options.options).toEqual({ model: 'fast' });
});

test('a pick outlives a render, gives way while the list lacks it, and goes out', async () => {
  const onModelChange = vi.fn();
  const { say, rerender } = await showChat({ models, onModelChange });
  await picker().selectOptions('DEEP');
  await rerender({ models: models.slice(0, 1) });
  await expect.element(picker()).toHaveValue('fast');
  await rerender({ models: [...models] });
  await expect.element(picker()).toHaveValue('deep');
  expect((await say('Hi')).options.options).toEqual({ model: 'deep' });
  expect(onModelChange.mock.calls).toEqual([['deep']]);
});

test('a controlled picker only asks', async () => {
  const onModelChange = vi.fn();
  const { say } = await showChat({ models, model: 'deep', onModelChange });
  await picker().selectOptions('FAST');
  await expect.element(picker()).toHaveValue('deep');
  expect([(await say('Hi')).options.options, onModelChange.mock.calls]).toEqual([
    { model: 'deep' },
    [['fast']],
  ]);
});

test('a picker in the header replaces the composer’s for as long as it is there', async () => {
  const { rerender } = await showChat({ models, actions: <ModelPicker /> });
  expect(slot('header').contains(picker().element())).toBe(true);
  expect(slot('composer').dataset.layout).toBe('inline');
  await rerender({ actions: undefined });
  await expect.poll(() => slot('composer').contains(picker().query())).toBe(true);
});

test('with models of its own it needs no provider', async () => {
  const onValueChange = vi.fn();
  await render(<ModelPicker models={models} defaultValue="deep" onValueChange={onValueChange} />);
  await expect.element(picker()).toHaveValue('deep');
  await picker().selectOptions('FAST');
  expect(onValueChange.mock.calls).toEqual([['fast']]);
});

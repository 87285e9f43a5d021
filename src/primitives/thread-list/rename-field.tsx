'use client';
import { useRef, type KeyboardEvent } from 'react';
import { isComposing } from '../../internal/focus/focus';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';

export function RenameField({
  title,
  onDone,
}: {
  title: string;
  onDone: (title: string | undefined, byKey: boolean) => void;
}) {
  const t = useLabels();
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  // Before the button that was pressed can hand its focus elsewhere.
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function finish(value: string | undefined, byKey: boolean) {
    // Removing the field blurs it, which must not save what Esc has just thrown away.
    if (isDone.current) return;
    isDone.current = true;
    onDone(value, byKey);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    finish(event.key === 'Enter' ? event.currentTarget.value : undefined, true);
  }

  return (
    <input
      ref={input}
      dir="auto"
      aria-label={t('threadTitle')}
      defaultValue={title}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => finish(target.value, false)}
      {...part(
        'cf:block cf:min-h-9 cf:w-full cf:rounded-control cf:bg-surface-raised cf:px-2.5 cf:-outline-offset-2 cf:touch:min-h-11 cf:touch:text-touch-input',
      )}
    />
  );
}

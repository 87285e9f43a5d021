import { cva } from 'class-variance-authority';
import type { KeyboardEvent } from 'react';
import { isComposing } from '../../internal/focus/focus';

export const inputStyles = cva(
  'cf:block cf:w-full cf:rounded-control cf:border cf:bg-surface-raised cf:ps-3 cf:ring-on-border cf:transition-colors',
  {
    variants: {
      invalid: { true: 'cf:border-danger cf:outline-danger', false: 'cf:border-border-strong' },
      kind: {
        text: 'cf:min-h-10 cf:pe-3 cf:touch:min-h-11 cf:touch:text-touch-input',
        list: 'cf:min-h-10 cf:appearance-none cf:truncate cf:pe-9 cf:touch:min-h-11 cf:touch:text-touch-input',
        code: 'cf:min-h-12 cf:pe-3 cf:text-center cf:indent-[0.5em] cf:text-xl cf:font-medium cf:tracking-[0.5em] cf:tabular-nums',
      },
    },
  },
);

/** There is no form element, so that this can sit inside the host's, and Enter is handled by hand. */
export const onEnter = (submit: () => void) => (event: KeyboardEvent) => {
  if (event.key !== 'Enter' || isComposing(event)) return;
  event.preventDefault();
  submit();
};

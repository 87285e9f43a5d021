import { cva } from 'class-variance-authority';

export const iconButtonStyles = cva(
  'cf:inline-flex cf:shrink-0 cf:items-center cf:justify-center cf:rounded-control cf:bg-transparent cf:text-text-muted cf:-outline-offset-2 cf:transition-colors cf:hover:bg-surface-hover cf:hover:text-text cf:disabled:opacity-50',
  {
    variants: { size: { sm: 'cf:size-6 cf:touch:size-8', md: 'cf:size-8 cf:touch:size-10' } },
    defaultVariants: { size: 'md' },
  },
);

export const buttonStyles = cva(
  'cf:inline-flex cf:shrink-0 cf:items-center cf:justify-center cf:gap-1.5 cf:rounded-control cf:font-medium cf:leading-tight cf:transition-colors',
  {
    variants: {
      tone: {
        primary: 'cf:edged cf:bg-primary cf:text-on-primary cf:shadow-control cf:hover:bg-primary-hover',
        neutral:
          'cf:border cf:border-border cf:bg-surface-raised cf:text-text cf:shadow-control cf:hover:bg-surface-hover',
        link: 'cf:border cf:border-transparent cf:bg-transparent cf:text-primary-text cf:hover:bg-primary-soft',
        waiting: 'cf:border cf:border-transparent cf:bg-transparent cf:text-text-muted',
        quiet:
          'cf:border cf:border-transparent cf:bg-transparent cf:text-text-muted cf:hover:bg-surface-hover cf:hover:text-text',
      },
      size: {
        sm: 'cf:min-h-6 cf:px-1.5 cf:text-xs cf:touch:min-h-8',
        md: 'cf:min-h-8 cf:px-3 cf:text-sm cf:touch:min-h-10',
        lg: 'cf:min-h-10 cf:px-4 cf:text-md cf:touch:min-h-11',
      },
    },
    defaultVariants: { tone: 'neutral', size: 'md' },
  },
);

/** For a button beside Send, which it matches in size and shape. */
export const composerButtonStyles = cva(
  'cf:flex cf:size-8 cf:shrink-0 cf:items-center cf:justify-center cf:rounded-full cf:transition-colors cf:disabled:opacity-50 cf:touch:size-9',
  {
    variants: {
      active: {
        true: 'cf:bg-danger-soft cf:text-danger',
        false:
          'cf:bg-transparent cf:text-text-muted cf:enabled:hover:bg-surface-hover cf:enabled:hover:text-text',
      },
    },
    defaultVariants: { active: false },
  },
);

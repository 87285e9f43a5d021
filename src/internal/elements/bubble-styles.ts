import { cva } from 'class-variance-authority';

export const bubbleStyles = cva('cf:min-w-0 cf:wrap-anywhere', {
  variants: {
    role: {
      user: 'cf:max-w-[85%] cf:rounded-bubble cf:bg-user-bubble cf:whitespace-pre-wrap cf:text-on-user-bubble cf:edged cf:shadow-bubble',
      assistant:
        'cf:max-w-full cf:rounded-bubble cf:bg-assistant-bubble cf:text-on-assistant-bubble cf:edged cf:shadow-bubble',
      system: 'cf:max-w-full cf:text-center cf:text-xs cf:whitespace-pre-wrap cf:text-text-muted',
    },
    density: {
      comfortable: 'cf:px-3.5 cf:py-2.25',
      compact: 'cf:px-3 cf:py-1.75',
      tight: 'cf:px-2.5 cf:py-1.25',
    },
    /** A long answer fills the row, so that its width stops changing, and being measured, with each word. */
    wide: { true: 'cf:w-full' },
  },
});

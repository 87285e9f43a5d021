import { cva } from 'class-variance-authority';
import type { Role } from '../../core/message';
import { continuesGroup, groupGoesOn, type GroupPosition } from '../../react/provider/message-context';
import type { Density, ReplyStyle } from '../../react/provider/settings';

const styles = cva('cf:min-w-0 cf:wrap-anywhere', {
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
    joinsAbove: { true: '' },
    joinsBelow: { true: '' },
  },
  compoundVariants: [
    { role: 'user', joinsAbove: true, class: 'cf:rounded-se-inline' },
    { role: 'user', joinsBelow: true, class: 'cf:rounded-ee-inline' },
    { role: 'assistant', joinsAbove: true, class: 'cf:rounded-ss-inline' },
    { role: 'assistant', joinsBelow: true, class: 'cf:rounded-es-inline' },
  ],
});

interface BubbleLook {
  role: Role;
  density: Density;
  replyStyle?: ReplyStyle;
  group?: GroupPosition;
  wide?: boolean;
}

export function bubbleStyles({ role, density, replyStyle, group, wide }: BubbleLook): string {
  if (role === 'assistant' && replyStyle === 'document')
    return 'cf:w-full cf:min-w-0 cf:py-0.5 cf:wrap-anywhere cf:text-text';
  return styles({ role, density, wide, joinsAbove: continuesGroup(group), joinsBelow: groupGoesOn(group) });
}

export const errorNoteStyles =
  'cf:flex cf:max-w-full cf:items-center cf:gap-2 cf:rounded-card cf:edged cf:bg-danger-soft cf:py-2 cf:ps-3 cf:text-sm cf:text-danger';

import type { ToolState } from '../../core/message';
import type { Labels } from '../../i18n/en';
import {
  ApprovalIcon,
  CheckIcon,
  DeclinedIcon,
  ErrorIcon,
  FormIcon,
  InterruptedIcon,
  LoadingIcon,
} from '../../internal/elements/icons';
import type { IconComponent } from '../../react/styling/icon-names';

/** `paused` is a server's call that is `running` while its reply waits for the user. */
export type ShownState = ToolState | 'paused';

export const STATES: Record<ShownState, { label: keyof Labels; Icon: IconComponent; colour: string }> = {
  'streaming-input': { label: 'toolPreparing', Icon: LoadingIcon, colour: 'cf:text-text-muted' },
  pending: { label: 'toolPreparing', Icon: LoadingIcon, colour: 'cf:text-text-muted' },
  'awaiting-approval': { label: 'toolAwaitingApproval', Icon: ApprovalIcon, colour: 'cf:text-warning' },
  'awaiting-input': { label: 'toolAwaitingInput', Icon: FormIcon, colour: 'cf:text-primary-text' },
  running: { label: 'toolRunning', Icon: LoadingIcon, colour: 'cf:text-primary-text' },
  paused: { label: 'toolPaused', Icon: InterruptedIcon, colour: 'cf:text-text-muted' },
  done: { label: 'toolDone', Icon: CheckIcon, colour: 'cf:text-success' },
  failed: { label: 'toolFailed', Icon: ErrorIcon, colour: 'cf:text-danger' },
  declined: { label: 'toolDeclined', Icon: DeclinedIcon, colour: 'cf:text-text-muted' },
  interrupted: { label: 'toolInterrupted', Icon: InterruptedIcon, colour: 'cf:text-text-muted' },
};

/** `add_to_cart` and `addToCart` both become "Add to cart". */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .trim()
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

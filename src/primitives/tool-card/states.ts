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

const SPINNING = 'cf:animate-spin cf:text-text-muted';

export const STATES: Record<ToolState, { label: keyof Labels; Icon: IconComponent; iconClass: string }> = {
  'streaming-input': { label: 'toolPreparing', Icon: LoadingIcon, iconClass: SPINNING },
  pending: { label: 'toolPreparing', Icon: LoadingIcon, iconClass: SPINNING },
  'awaiting-approval': {
    label: 'toolAwaitingApproval',
    Icon: ApprovalIcon,
    iconClass: 'cf:text-warning',
  },
  'awaiting-input': { label: 'toolAwaitingInput', Icon: FormIcon, iconClass: 'cf:text-primary-text' },
  running: { label: 'toolRunning', Icon: LoadingIcon, iconClass: 'cf:animate-spin cf:text-primary-text' },
  done: { label: 'toolDone', Icon: CheckIcon, iconClass: 'cf:text-success' },
  failed: { label: 'toolFailed', Icon: ErrorIcon, iconClass: 'cf:text-danger' },
  declined: { label: 'toolDeclined', Icon: DeclinedIcon, iconClass: 'cf:text-text-muted' },
  interrupted: { label: 'toolInterrupted', Icon: InterruptedIcon, iconClass: 'cf:text-text-muted' },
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

/** A border and not a background, so that it still shows in forced colours. */
export const UNREAD_DOT = 'cf:size-2 cf:shrink-0 cf:rounded-full cf:border-4 cf:border-primary-text';

import type { ChatState } from './types';

/** A reply has been asked for, and has neither ended nor paused for the user. */
export const isWriting = ({ status }: Pick<ChatState, 'status'>) =>
  status === 'waiting' || status === 'streaming';

// A bundler keeps a file's icons together, so those of the launcher and of late views have files of their own.
export * from './actions';
export * from './conversation';
export * from './dictation';
export * from './gates';
export * from './launcher';
export * from './quote';
export * from './read-aloud';
export * from './threads';

import { useState } from 'preact/hooks';

// @ts-expect-error Its types say `export =`, but the module has named exports.
export * from 'preact/compat';

const prefix = `confab-${Math.random().toString(36).slice(2)}-`;
let lastId = 0;

/** Preact's ids start again in each root, so two chats without shadow roots would share them. */
export const useId = () => useState(() => prefix + ++lastId)[0];

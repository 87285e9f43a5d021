import type { Preview } from '@storybook/react-vite';

export const PHONE = { width: 360, height: 740 };

const EVERY_STORY = {
  light: { theme: 'light', direction: 'ltr' },
  dark: { theme: 'dark', direction: 'ltr' },
};

const ALL_MODES = {
  ...EVERY_STORY,
  rtl: { theme: 'light', direction: 'rtl' },
  phone: { theme: 'light', direction: 'ltr', viewport: PHONE },
};

/**
 * Gives each story the modes that it is pictured in. Chromatic and `npm run test:visual` both read them
 * from `parameters.chromatic`. Only an enhancer sees a story's title while its parameters can still be set.
 */
export const addModes: NonNullable<Preview['argTypesEnhancers']>[number] = ({
  title,
  tags,
  parameters,
  argTypes,
}) => {
  const hasAllModes = /^(Presets|Showcase)\//.test(title) || tags.includes('all-modes');
  const modes = hasAllModes ? ALL_MODES : EVERY_STORY;
  parameters.chromatic = {
    prefersReducedMotion: 'reduce',
    ...parameters.chromatic,
    modes: { ...modes, ...parameters.chromatic?.modes },
  };
  return argTypes;
};

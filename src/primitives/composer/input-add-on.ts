import type { AriaAttributes, KeyboardEvent } from 'react';

/** What an add-on, such as a menu, lends to the composer's field. */
export interface ComposerInputAddOn extends Pick<
  AriaAttributes,
  'aria-activedescendant' | 'aria-autocomplete' | 'aria-controls' | 'aria-haspopup'
> {
  /** Called before the field acts on a key, and never for an IME's keys. `preventDefault()` keeps the key from it. */
  onKeyDown?: (event: KeyboardEvent<HTMLTextAreaElement>) => void;
}

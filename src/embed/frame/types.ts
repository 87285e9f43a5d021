import type { EmbedOptions } from '../options/types';

/** What the frame cannot see for itself of the page around it. */
export interface PageState {
  width: number;
  height: number;
  isPhone: boolean;
  /** Whether the visitor has used the page. A panel takes the focus only then. */
  hasBeenActive: boolean;
  dir: string;
  variables: Record<string, string>;
}

/** The options as they cross. A function that stays in the page is `true` here. */
export type FrameOptions = Omit<EmbedOptions, 'headers' | 'tools'> & {
  headers?: Record<string, string> | true;
  tools?: Omit<NonNullable<EmbedOptions['tools']>[number], 'run'>[];
};

/** How much of its corner the widget needs, or all of the window. `gap` is what an offset leaves free at the edges. */
export type FrameSize = { width: number; height: number; gap?: { x: number; y: number } } | 'sheet';

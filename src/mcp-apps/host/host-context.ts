import type { McpUiHostContext, McpUiStyles } from '@modelcontextprotocol/ext-apps/app-bridge';
import { windowOf } from '../../internal/focus/ancestors';
import { DEFAULT_MAX_HEIGHT } from '../options';
import type { Theme } from './theme';
import type { HostState } from './view-host';

/** What a view is told of its surroundings. */
export function hostContext(
  frame: HTMLElement,
  state: HostState,
  { theme, variables }: Theme,
): McpUiHostContext {
  const page = windowOf(frame);
  const { isFullScreen, offersFullScreen, options } = state;
  const { maxHeight = DEFAULT_MAX_HEIGHT } = options;
  const height = isFullScreen ? { height: frame.clientHeight } : maxHeight < Infinity && { maxHeight };
  // A frame in a closed panel has no width yet.
  const width = frame.clientWidth > 0 ? { width: frame.clientWidth } : { maxWidth: page.innerWidth };
  return {
    theme,
    styles: { variables: variables as McpUiStyles },
    displayMode: isFullScreen ? 'fullscreen' : 'inline',
    availableDisplayModes: offersFullScreen ? ['inline', 'fullscreen'] : ['inline'],
    containerDimensions: { ...height, ...width },
    locale: state.locale ?? page.navigator.language,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    platform: 'web',
    deviceCapabilities: {
      touch: page.matchMedia('(any-pointer: coarse)').matches,
      hover: page.matchMedia('(any-hover: hover)').matches,
    },
  };
}

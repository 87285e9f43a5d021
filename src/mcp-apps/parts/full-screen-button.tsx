'use client';
import { forwardRef } from 'react';
import { ButtonPart } from '../../internal/elements/button-part';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { MaximizeIcon, MinimizeIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useMcpAppRoot } from './context';

export type McpAppFullScreenButtonProps = PartProps<'button'>;

/** Enters and leaves full screen. It is hidden until the view can go there. Without it, no view goes full screen. */
export const McpAppFullScreenButton = forwardRef<HTMLButtonElement, McpAppFullScreenButtonProps>(
  function McpAppFullScreenButton({ onClick, ...props }, forwardedRef) {
    const { state, setExitButton } = useMcpAppRoot('<McpAppFullScreenButton>');
    const { isFullScreen } = state;
    const t = useLabels();
    const Icon = isFullScreen ? MinimizeIcon : MaximizeIcon;
    return (
      <ButtonPart
        ref={useMergedRef(setExitButton, forwardedRef)}
        slotName="appFullScreenButton"
        label={t(isFullScreen ? 'appExitFullScreen' : 'appFullScreen')}
        icon={<Icon aria-hidden {...part('cf:size-4')} />}
        look={iconButtonStyles()}
        hidden={!state.canGoFullScreen && !isFullScreen}
        {...props}
        onClick={composeHandlers(onClick, () => state.setFullScreen(!isFullScreen))}
      />
    );
  },
);

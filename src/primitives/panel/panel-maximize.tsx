'use client';
import { forwardRef } from 'react';
import { ButtonPart } from '../../internal/elements/button-part';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { MaximizeIcon, MinimizeIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { usePanelContext, type OptionalPanel } from './use-panel';

export interface PanelMaximizeProps extends PartProps<'button'>, OptionalPanel {}

/** Maximises and restores a `Dock`. It is not drawn in anything that cannot be maximised. */
export const PanelMaximize = forwardRef<HTMLButtonElement, PanelMaximizeProps>(function PanelMaximize(
  { optional, ...props },
  ref,
) {
  const maximize = usePanelContext('<PanelMaximize>', optional)?.maximize;
  const t = useLabels();
  if (!maximize) return null;
  const Icon = maximize.isMaximized ? MinimizeIcon : MaximizeIcon;
  return (
    <ButtonPart
      ref={ref}
      slotName="maximizeButton"
      label={t(maximize.isMaximized ? 'restore' : 'maximize')}
      icon={<Icon aria-hidden {...part('cf:size-4')} />}
      look={iconButtonStyles()}
      data-maximized={maximize.isMaximized ? '' : undefined}
      {...props}
      onClick={composeHandlers(props.onClick, maximize.toggle)}
    />
  );
});

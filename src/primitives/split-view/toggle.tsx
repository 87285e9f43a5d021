'use client';
import { createContext, forwardRef, useContext, type ComponentPropsWithoutRef, type MouseEvent } from 'react';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { SidebarIcon } from '../../internal/elements/icons';

interface SplitViewState {
  listId: string;
  hasList: boolean;
  isShown: boolean;
  setShown: (isShown: boolean) => void;
}

export const SplitViewContext = createContext<SplitViewState | undefined>(undefined);

export interface SplitViewToggleProps extends ComponentPropsWithoutRef<'button'>, SlotProps {}

/** Shows and hides the list of the `SplitView` around it. In a `ChatHeader` it goes before the title. */
export const SplitViewToggle = forwardRef<HTMLButtonElement, SplitViewToggleProps>(function SplitViewToggle(
  { classNames, children, ...props },
  ref,
) {
  const { root } = useSlots(classNames);
  const t = useLabels();
  const view = useContext(SplitViewContext);
  if (!view) throw new Error('<SplitViewToggle> must be inside a <SplitView>.');
  if (!view.hasList) return null;

  const label = t(view.isShown ? 'hideThreads' : 'showThreads');
  const onClick = (event: MouseEvent<HTMLButtonElement>) => {
    props.onClick?.(event);
    if (!event.defaultPrevented) view.setShown(!view.isShown);
  };
  return (
    <button
      ref={ref}
      type="button"
      aria-label={label}
      title={label}
      aria-controls={view.listId}
      aria-expanded={view.isShown}
      {...root('drawerToggle', `${iconButtonStyles()} cf:order-first cf:-mx-1`, { ...props, onClick })}
    >
      {children ?? <SidebarIcon aria-hidden {...part('cf:size-4 cf:rtl:-scale-x-100')} />}
    </button>
  );
});

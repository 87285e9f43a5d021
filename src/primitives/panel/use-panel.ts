'use client';
import { useContext, useMemo } from 'react';
import { PanelContext } from '../../internal/overlay/panel-context';

export interface OptionalPanel {
  /** Lets it be used where there is no panel, as in a header that an inline chat shares. */
  optional?: boolean;
}

export function usePanelContext(user: string, optional: boolean | undefined) {
  const panel = useContext(PanelContext);
  if (panel || optional) return panel;
  throw new Error(
    `${user} is outside its root. Put it inside <PanelRoot>, <Panel>, <Dock> or <BottomBar>, or pass \`optional\`.`,
  );
}

/** What `usePanel()` returns. */
export interface PanelState {
  open: boolean;
  /** It covers the page: a sheet on a phone, or a maximised dock. */
  modal: boolean;
  /** False for a dock that is always open. */
  closable: boolean;
  close: () => void;
}

/** The `Panel`, `Dock` or `BottomBar` around it. With `optional`, it is undefined where there is none. */
export function usePanel(): PanelState;
export function usePanel(options: OptionalPanel): PanelState | undefined;
export function usePanel({ optional }: OptionalPanel = {}): PanelState | undefined {
  const panel = usePanelContext('usePanel()', optional);
  return useMemo(
    () =>
      panel && {
        open: panel.open,
        modal: panel.modal,
        closable: Boolean(panel.close),
        close: () => panel.close?.(),
      },
    [panel],
  );
}

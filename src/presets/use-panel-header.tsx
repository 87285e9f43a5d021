'use client';
import { PanelClose, PanelMaximize, useRenderer, type PanelProps } from './confab';
import { HeaderActions } from './conversation-view';
import type { useHistoryView } from './use-history-view';

type HeaderProps = Pick<PanelProps, 'header' | 'title' | 'subtitle' | 'avatar' | 'actions'>;

/** For a `Panel`, `Dock` or `BottomBar`: its header's props, and the host's own header to draw as its first child. */
export function usePanelHeader(props: HeaderProps, history: ReturnType<typeof useHistoryView>) {
  const { header, title, subtitle, avatar } = props;
  const OwnHeader = useRenderer('header');
  const actions = <HeaderActions history={history}>{props.actions}</HeaderActions>;
  const allActions = (
    <>
      {actions}
      <PanelMaximize />
      <PanelClose />
    </>
  );
  return {
    headerProps: { header: header && !OwnHeader, actions },
    ownHeader: header && OwnHeader && <OwnHeader {...{ title, subtitle, avatar }} actions={allActions} />,
  };
}

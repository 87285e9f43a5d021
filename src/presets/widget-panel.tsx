'use client';
import type { ReactNode } from 'react';
import { Panel, type PanelProps } from './confab';
import { ConversationView } from './conversation-view';
import type { ConversationViewProps } from './preset-props';
import { useHistoryView } from './use-history-view';
import { usePanelHeader } from './use-panel-header';

export interface WidgetPanelProps {
  panel: PanelProps;
  view: ConversationViewProps;
}

/** All of the widget that a closed one can do without. */
export function WidgetPanel({ panel, view, gates }: WidgetPanelProps & { gates: ReactNode }) {
  const history = useHistoryView();
  const { headerProps, ownHeader } = usePanelHeader(panel, history);
  return (
    <Panel {...panel} {...headerProps}>
      {ownHeader}
      <ConversationView {...view} gates={gates} threadList={history.list} />
    </Panel>
  );
}

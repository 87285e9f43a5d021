import { ThreadListItem, ThreadListItems, ThreadListRoot, useThreadListItem } from 'confab-ui';
import { useEffect } from 'react';

const thread = { id: 't1', title: 'Invoice', updatedAt: 0 };
const actions = { onNew() {}, onRename() {}, onExport() {}, onDelete() {}, onUndo() {} };

function UnfoldMenu() {
  const { isMenuOpen, setMenuOpen } = useThreadListItem();
  useEffect(() => void (isMenuOpen || setMenuOpen(true)));
  return null;
}

const inList = (child) => (
  <ThreadListRoot threads={[thread]} deleted={thread} {...actions}>
    {child}
  </ThreadListRoot>
);
const inItems = (child) => inList(<ThreadListItems>{child}</ThreadListItems>);
const inItem = (child) => inItems(<ThreadListItem>{child}</ThreadListItem>);

export default {
  ThreadListItem: ['thread', {}, inItems],
  ThreadListItemDelete: ['', {}, inItem],
  ThreadListItemExport: ['', {}, inItem],
  ThreadListItemMenu: [
    'threadMenu',
    {},
    (child) =>
      inItem(
        <>
          <UnfoldMenu />
          {child}
        </>,
      ),
  ],
  ThreadListItemMenuButton: ['', {}, inItem],
  ThreadListItemOpen: ['threadButton', {}, inItem],
  ThreadListItemRename: ['', {}, inItem],
  ThreadListItems: ['', {}, inList],
  ThreadListNew: ['newThreadButton', {}, inList],
  ThreadListRoot: ['threadList', { threads: [] }],
  ThreadListSearch: ['threadSearch', {}, inList],
  ThreadListUndo: ['undoNotice', {}, inList],
};

import { useLayoutEffect, useRef } from 'react';
import { ChatSidebar, type ChatSidebarProps } from '../../presets/chat-sidebar';
import { useChatSelector } from '../../react/hooks/use-chat';

/** Narrows the whole document, since here the page is not the sidebar's child. */
function PushPage() {
  const marker = useRef<HTMLSpanElement>(null);
  const isOpen = useChatSelector((state) => state.isOpen);
  useLayoutEffect(() => {
    const dock = marker.current?.parentElement?.nextElementSibling as HTMLElement | null;
    if (!isOpen || !dock) return;
    const sheet = new CSSStyleSheet();
    const observer = new ResizeObserver(() => {
      const { side, shape } = dock.dataset;
      const isLeft = (side === 'start') === (getComputedStyle(dock).direction === 'ltr');
      const rule = `html{padding-${isLeft ? 'left' : 'right'}:${dock.offsetWidth}px!important}`;
      sheet.replaceSync(shape === 'push' ? rule : '');
    });
    observer.observe(dock);
    document.adoptedStyleSheets.push(sheet);
    return () => {
      observer.disconnect();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [isOpen]);
  return <span ref={marker} />;
}

export const Sidebar = (props: ChatSidebarProps) => (
  <ChatSidebar {...props} classNames={{ dockPage: 'cf:hidden' }}>
    <PushPage />
  </ChatSidebar>
);

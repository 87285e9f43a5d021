import { useLayoutEffect, useRef, useState } from 'react';
import { ChatSidebar, type ChatSidebarProps } from '../../presets/chat-sidebar';
import { useChatSelector } from '../../react/hooks/use-chat';

/** The dock's own limits, which give way to a `width` outside them. */
const MIN_WIDTH = 320;
const MAX_WIDTH = 800;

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

/** The user can resize it, and a new `width` still takes effect. */
export function Sidebar({ width, ...props }: ChatSidebarProps) {
  const [resized, setResized] = useState<{ from?: number; to: number }>();
  return (
    <ChatSidebar
      {...props}
      {...(width && { minWidth: Math.min(width, MIN_WIDTH), maxWidth: Math.max(width, MAX_WIDTH) })}
      defaultWidth={width}
      width={resized && resized.from === width ? resized.to : width}
      onWidthChange={(to) => setResized({ from: width, to })}
      classNames={{ dockPage: 'cf:hidden' }}
    >
      <PushPage />
    </ChatSidebar>
  );
}

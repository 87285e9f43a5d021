import { createElement, type ComponentProps } from 'react';

/** Lucide's own also reads a provider and adds class names, and the embed has neither. */
export default ({ node }: { node: [tag: string, attributes: object][] }) =>
  (props: ComponentProps<'svg'>) => (
    <svg
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeLinecap="round"
      strokeLinejoin="round"
      width={24}
      height={24}
      {...props}
    >
      {node.map(([tag, attributes]) => createElement(tag, attributes))}
    </svg>
  );

'use client';
import type { ComponentType, FunctionComponent, ReactNode } from 'react';
import { sourceOf } from '../text/source-of';

function Called<Props>({ view, props }: { view: FunctionComponent<Props>; props: Props }) {
  return <>{view(props) as ReactNode}</>;
}

/**
 * Draws a host's component. One that is written inline is a new function on every render, which React
 * would remount. Functions with the same source call the same hooks, so they can share one instance.
 */
export function HostView<Props extends object>({
  view: View,
  props,
}: {
  view: ComponentType<Props>;
  props: Props;
}) {
  const source = sourceOf(View);
  return source ? (
    <Called key={source} view={View as FunctionComponent<Props>} props={props} />
  ) : (
    <View {...props} />
  );
}

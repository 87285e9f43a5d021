'use client';
import { Component, type ReactNode } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { errorNoteStyles } from './bubble-styles';
import { ErrorIcon } from './icons';

function RenderFailed() {
  const { slot } = useSlots();
  return (
    <div {...slot('messageError', `${errorNoteStyles} cf:pe-3`)}>
      <ErrorIcon aria-hidden {...part('cf:size-4')} />
      <span {...part('cf:min-w-0 cf:flex-1 cf:wrap-anywhere')}>{useLabels()('renderFailed')}</span>
    </div>
  );
}

interface PartBoundaryProps {
  /** The children get another try when this changes. */
  resetKey?: unknown;
  /** The prop that holds the host's code, for the log. */
  name?: string;
  /** Shown under the error, as a way out. */
  after?: ReactNode;
  children?: ReactNode;
}

/** Keeps a throw in the host's code to the part that it was drawing. */
export class PartBoundary extends Component<PartBoundaryProps, { failed: boolean; resetKey?: unknown }> {
  override state = { failed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError = () => ({ failed: true });

  static getDerivedStateFromProps = ({ resetKey }: PartBoundaryProps, state: { resetKey?: unknown }) =>
    resetKey === state.resetKey ? null : { failed: false, resetKey };

  override componentDidCatch(error: unknown) {
    if (this.props.name) console.error(`[confab] ${this.props.name} threw:`, error);
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <>
        <RenderFailed />
        {this.props.after}
      </>
    );
  }
}

/**
 * Calls a host's function as the body of one lasting component. A function that is written inline
 * is new on every render, and as a component of its own it would lose its state each time.
 */
export function Rendered({ render }: { render: () => unknown }) {
  return <>{render() as ReactNode}</>;
}

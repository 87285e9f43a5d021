'use client';
import { awaitsUser } from '../../core/history';
import { allParts } from '../../core/nested-parts';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { defaultPart } from './default-part';
import { PartView } from './part-view';
import type { StepsProps } from '../steps/steps';

export const stepsCode = lazyModule('the view of a reply’s steps', 'Steps', () => import('../steps/steps'));

/** `Steps`, loaded late. Until then the calls that need the user are drawn, and after a failure every call is. */
export function LateSteps(props: StepsProps) {
  const view = useLazy(stepsCode);
  if (view.loaded) return <view.loaded.Steps {...props} />;
  const render = defaultPart(props);
  const isShown = view.failed
    ? ({ type }: { type: string }) => type === 'tool' || type === 'component'
    : awaitsUser;
  return (
    <>
      {allParts(props.parts ?? []).map(
        (part, index) =>
          isShown(part) && <PartView key={index} part={part} streaming={false} render={render} />,
      )}
      <LoadNotice views={[view]} />
    </>
  );
}

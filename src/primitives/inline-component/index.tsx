'use client';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { isDevelopment } from '../../core/dev';
import type { GeneratedComponent } from '../../core/tools/types';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { toText } from '../../internal/text/json-text';
import { PartBoundary, Rendered } from '../../internal/elements/part-boundary';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useValidated } from '../../internal/hooks/use-validated';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { isPlan } from '../../core/tools/is-plan';
import type { PlanProps } from '../plan/plan';

const planCode = lazyModule('the view of a plan', 'Plan', () => import('../plan/plan'));

export interface InlineComponentProps extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, SlotProps {
  /** The name that the reply asked for. */
  name: string;
  /** The props that the reply gave. They reach the component only if they pass its schema. */
  props?: unknown;
  /** The components that a reply may place. Under a provider they are the chat's. */
  components?: readonly GeneratedComponent[];
}

/** For the developer, so not in the catalogue. */
function advice(name: string, props: unknown, problem?: string): string {
  const cause = problem
    ? `The props of "${name}" do not fit its schema: ${problem}`
    : `No component is named "${name}". Register one:\ncomponents={[defineComponent({ name: '${name}', description, schema, render })]}`;
  return `${cause}\n\nProps: ${toText(props ?? {})}`;
}

/** A registered component that a reply has placed, or a placeholder when it cannot be drawn. */
export const InlineComponent = forwardRef<HTMLDivElement, InlineComponentProps>(function InlineComponent(
  { name, props: given, components, classNames, ...props },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const isNamed = (candidate: GeneratedComponent) => candidate.name === name;
  const provided = useOptionalChatSelector(({ getOptions }) => getOptions().components?.find(isNamed));
  const component = components?.find(isNamed) ?? provided;
  const { validation, validator } = useValidated(component, given);
  // A registered component of that name takes the place of the built-in plan.
  const plan = !component && isPlan({ name, props: given }) ? (given as PlanProps) : undefined;
  const planView = useLazy(planCode, plan !== undefined);
  const state = !component
    ? plan
      ? 'ready'
      : 'unknown'
    : !validation
      ? 'validating'
      : validation.problem === undefined
        ? 'ready'
        : 'invalid';

  return (
    <div
      ref={ref}
      data-name={name}
      data-state={state}
      {...root('component', 'cf:block cf:w-full cf:min-w-0', props)}
    >
      {component && validation && 'value' in validation && (
        <PartBoundary key={name} resetKey={given}>
          <Rendered render={() => component.render(validation.value)} />
        </PartBoundary>
      )}
      {plan && planView.loaded && <planView.loaded.Plan title={plan.title} tasks={plan.tasks} />}
      <LoadNotice views={[validator, planView]} />
      {(state === 'unknown' || state === 'invalid') && (
        <div
          {...slot(
            'componentPlaceholder',
            'cf:rounded-card cf:border cf:border-dashed cf:border-border-strong cf:px-3 cf:py-2.5 cf:text-sm cf:text-text-muted',
          )}
        >
          {t('componentUnavailable')}
          {isDevelopment() && (
            <pre
              dir="ltr"
              data-confab-chrome=""
              {...part('cf:mt-2 cf:font-mono cf:text-xs cf:wrap-anywhere cf:whitespace-pre-wrap')}
            >
              {advice(name, given, validation?.problem)}
            </pre>
          )}
        </div>
      )}
    </div>
  );
});

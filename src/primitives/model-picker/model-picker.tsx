'use client';
import { forwardRef } from 'react';
import { ChevronDownIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { part } from '../../react/styling/use-slots';
import { ModelSelect, type ModelSelectOptions } from './model-select';
import { useModels } from './use-models';

export interface ModelPickerProps
  extends Omit<PartProps<'div'>, 'asChild' | 'children' | 'defaultValue'>, ModelSelectOptions {
  /** Shows the chosen model, and does not let the user change it. */
  disabled?: boolean;
}

/** Picks one of the provider's `models`. Placed anywhere under the provider, it replaces the default composer's. */
export const ModelPicker = forwardRef<HTMLDivElement, ModelPickerProps>(function ModelPicker(
  { models, value, defaultValue, onValueChange, disabled, ...props },
  ref,
) {
  const provided = useModels().models;
  if (!(models ?? provided).length) return null;
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="modelPicker"
      look="cf:relative cf:flex cf:w-fit cf:max-w-44 cf:min-w-0"
      {...props}
    >
      <AppliedSettings classNames={props.classNames}>
        <ModelSelect {...{ models, value, defaultValue, onValueChange, disabled }} />
        <ChevronDownIcon
          aria-hidden
          {...part(
            'cf:pointer-events-none cf:absolute cf:inset-y-0 cf:inset-e-2 cf:my-auto cf:size-3.5 cf:text-text-muted',
          )}
        />
      </AppliedSettings>
    </PartElement>
  );
});

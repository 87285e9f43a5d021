'use client';
import { forwardRef } from 'react';
import type { Model } from '../../core/turn/models';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useModels } from './use-models';

export interface ModelSelectOptions {
  /** Models of your own. The choice then stays with you, and does not go to the provider. */
  models?: readonly Model[];
  /** With `models`: controls the choice, by its id. */
  value?: string;
  /** With `models`: the id that is chosen at first. */
  defaultValue?: string;
  /** Called with the id that the user picks. */
  onValueChange?: (id: string) => void;
}

export interface ModelSelectProps
  extends Omit<PartProps<'select'>, 'value' | 'defaultValue' | 'multiple'>, ModelSelectOptions {}

/** A native `select` of the provider's `models`. Children replace its options. With no models it draws nothing. */
export const ModelSelect = forwardRef<HTMLSelectElement, ModelSelectProps>(function ModelSelect(
  { models: own, value, defaultValue, onValueChange, ...props },
  ref,
) {
  const provided = useModels({ isPicker: !own });
  const models = own ?? provided.models;
  const t = useLabels();
  if (!models.length) return null;
  return (
    <PartElement
      as="select"
      ref={ref}
      slotName="modelSelect"
      look="cf:field-sizing-content cf:h-8 cf:max-w-full cf:min-w-0 cf:cursor-pointer cf:appearance-none cf:truncate cf:rounded-full cf:ps-2.5 cf:pe-7 cf:text-sm cf:font-medium cf:text-text-muted cf:-outline-offset-2 cf:transition-colors cf:enabled:hover:bg-surface-hover cf:enabled:hover:text-text cf:touch:h-9 cf:touch:text-touch-input"
      aria-label={t('model')}
      {...props}
      {...(own ? { value, defaultValue } : { value: provided.model })}
      onChange={composeHandlers(props.onChange, ({ target }) => {
        if (!own) provided.setModel(target.value);
        onValueChange?.(target.value);
      })}
    >
      {withDefaultContent(
        props,
        models.map(({ id, label }) => (
          <option key={id} value={id} {...part('cf:bg-surface-raised cf:text-text')}>
            {label}
          </option>
        )),
      )}
    </PartElement>
  );
});

'use client';
import { forwardRef } from 'react';
import { NO_FORM } from '../../internal/elements/gate-layout';
import { ChevronDownIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useFallbackLabel } from '../../internal/hooks/use-fallback-label';
import { useReportedId } from '../../internal/hooks/use-reported-id';
import { part } from '../../react/styling/use-slots';
import { useField, useIdentity } from './context';
import { inputStyles, onEnter } from './controls';

export type IdentityFormInputProps = Omit<PartProps<'input'>, 'value' | 'defaultValue'>;

/** The input of the field that it is in. For a field with `options` it is a `<select>`. */
export const IdentityFormInput = forwardRef<HTMLInputElement, IdentityFormInputProps>(
  function IdentityFormInput({ onChange, onBlur, onKeyDown, ...props }, forwardedRef) {
    const { field, label, inputId, reportInputId, errorId } = useField('<IdentityFormInput>');
    const { details } = useIdentity('<IdentityFormInput>');
    const { name, required, type = 'text', options, placeholder, autoComplete } = field;
    const value = details.typed[name] ?? '';
    const { ref } = useReportedId(reportInputId, forwardedRef);
    const shared = {
      ...useFallbackLabel(label, ref),
      id: inputId,
      name,
      value,
      autoComplete,
      form: NO_FORM,
      slotName: 'fieldInput' as const,
      look: inputStyles({ kind: options ? 'list' : 'text', invalid: Boolean(errorId) }),
      'aria-required': required || undefined,
      'aria-invalid': errorId ? true : undefined,
      'aria-describedby': errorId,
      'data-confab-autofocus': '',
      onChange: composeHandlers(onChange, ({ target }) => details.setValue(name, target.value)),
      onBlur: composeHandlers(onBlur, () => details.leave(name)),
    };

    if (!options) {
      return (
        <PartElement
          as="input"
          {...shared}
          // Chromium rewrites the value of an email input: it drops spaces and turns other scripts into Punycode.
          type={type === 'email' ? 'text' : type}
          inputMode={type}
          placeholder={placeholder}
          dir={type === 'text' ? (value ? 'auto' : undefined) : 'ltr'}
          spellCheck={false}
          autoCapitalize={type === 'text' ? undefined : 'off'}
          autoCorrect="off"
          {...props}
          onKeyDown={composeHandlers(onKeyDown, onEnter(details.submit))}
        />
      );
    }

    // The ref and the handlers are typed for an input, and a select has all that they use.
    const selectProps: object = { ...shared, onKeyDown, ...props };
    if (props.asChild) return <PartElement as="select" {...selectProps} />;
    return (
      <div {...part('cf:relative')}>
        <PartElement as="select" {...selectProps}>
          <option value="" {...part()}>
            {placeholder}
          </option>
          {options.map((option) => (
            <option key={option} value={option} {...part()}>
              {option}
            </option>
          ))}
        </PartElement>
        <ChevronDownIcon
          aria-hidden
          {...part(
            'cf:pointer-events-none cf:absolute cf:inset-y-0 cf:inset-e-3 cf:my-auto cf:size-4 cf:text-text-muted',
          )}
        />
      </div>
    );
  },
);

'use client';
import { memo, useMemo, useState } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { toText } from '../../internal/text/json-text';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { ReadableValue } from './readable-value';
import { useShortText } from './values';

/** The output as plain data. Many tools return their JSON as text. */
function toData(output: unknown): object | undefined {
  try {
    const data: unknown = JSON.parse(toText(output, 0));
    return typeof data === 'object' && data !== null ? data : undefined;
  } catch {
    return undefined;
  }
}

/** A tool's output as readable values, with a button that shows its JSON. */
export const Output = memo(function Output({ label, value }: { label: string; value: unknown }) {
  const t = useLabels();
  const { slot } = useSlots();
  const shorten = useShortText();
  const data = useMemo(() => toData(value), [value]);
  const [wantsJson, setWantsJson] = useState(false);
  const showsJson = wantsJson && data !== undefined;
  return (
    <div {...part()}>
      <div {...part('cf:flex cf:items-center cf:justify-between cf:pb-1')}>
        <span aria-hidden {...part('cf:text-xs cf:font-medium cf:text-text-muted')}>
          {label}
        </span>
        {data && (
          <button
            type="button"
            aria-pressed={showsJson}
            onClick={() => setWantsJson(!wantsJson)}
            {...slot(
              'toolJsonButton',
              `${buttonStyles({ tone: showsJson ? 'neutral' : 'quiet', size: 'sm' })} cf:-my-1 cf:-me-1.5`,
            )}
          >
            {t('toolJson')}
          </button>
        )}
      </div>
      <div
        role="group"
        aria-label={label}
        tabIndex={0}
        {...part(
          'cf:max-h-72 cf:min-h-6 cf:overflow-auto cf:rounded-inline cf:wrap-anywhere cf:[scrollbar-width:thin]',
        )}
      >
        <div hidden={showsJson} {...slot('toolValues', 'cf:text-sm cf:text-text')}>
          <ReadableValue value={data ?? value} />
        </div>
        {data && (
          <pre hidden={!showsJson} dir="ltr" {...part('cf:font-mono cf:text-xs cf:whitespace-pre-wrap')}>
            {shorten(value)}
          </pre>
        )}
      </div>
    </div>
  );
});

'use client';
import { toText } from '../../internal/text/json-text';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { humanize } from './states';

/** Characters of one value that are drawn. The message keeps them all. */
const MAX_SHOWN = 20_000;

export function useShortText() {
  const t = useLabels();
  return (value: unknown, indent?: number) => {
    const text = toText(value, indent);
    return text.length > MAX_SHOWN
      ? `${text.slice(0, MAX_SHOWN)}\n${t('toolTruncated', { count: text.length - MAX_SHOWN })}`
      : text;
  };
}

export function Value({ label, value }: { label: string; value: unknown }) {
  const shorten = useShortText();
  return (
    <div {...part()}>
      <div aria-hidden {...part('cf:pb-1 cf:text-xs cf:font-medium cf:text-text-muted')}>
        {label}
      </div>
      <pre
        role="group"
        aria-label={label}
        tabIndex={0}
        dir="ltr"
        {...part(
          'cf:max-h-48 cf:overflow-auto cf:rounded-inline cf:font-mono cf:text-xs cf:wrap-anywhere cf:whitespace-pre-wrap cf:[scrollbar-width:thin]',
        )}
      >
        {shorten(value)}
      </pre>
    </div>
  );
}

/** The input as a list of names and values, for an approval that has no sentence of its own. */
export function InputList({ input }: { input: unknown }) {
  const shorten = useShortText();
  if (typeof input !== 'object') return input === undefined ? null : shorten(input);
  return (
    <dl {...part('cf:grid cf:grid-cols-[fit-content(40%)_minmax(0,1fr)] cf:gap-x-4 cf:gap-y-1')}>
      {Object.entries(input ?? {}).map(([name, value]) => (
        <div key={name} {...part('cf:contents')}>
          <dt {...part('cf:text-text-muted')}>{humanize(name)}</dt>
          <dd {...part('cf:whitespace-pre-wrap')}>
            <bdi {...part()}>{shorten(value, 0)}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}

'use client';
import type { ReactNode } from 'react';
import { toText } from '../../internal/text/json-text';
import { targetOf } from '../../internal/text/safe-url';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { humanize } from './states';

// What is drawn of one output. The message keeps all of it.
const MAX_VALUES = 500;
const MAX_CHARACTERS = 20_000;
const MAX_ENTRIES = 50;
const MAX_DEPTH = 6;
const MAX_NAME = 200;
/** A list of values up to this long is written on one line. */
const SHORT = 24;

const MUTED = 'cf:text-text-muted';

const isEmpty = (value: unknown) =>
  value == null || value === '' || (typeof value === 'object' && !Object.keys(value).length);
const isGroup = (value: unknown): value is object => typeof value === 'object' && !isEmpty(value);
const isShortList = (value: unknown) =>
  Array.isArray(value) && value.every((item) => !isGroup(item) && String(item).length <= SHORT);

/** A key such as "SKU-12" or "index.ts" is data, and stays as it is. */
const nameOf = (key: string) => (/^[a-z][a-zA-Z_]*$/.test(key) ? humanize(key) : key);

/** Only a whole web address is a link, and its text is that address. */
const isLink = (text: string) => /^https?:\/\/[^\s/\\@]+([/?#]\S*)?$/i.test(text);

/** Plain JSON data as names and values. */
export function ReadableValue({ value: root }: { value: unknown }) {
  const t = useLabels();
  const left = { values: MAX_VALUES, characters: MAX_CHARACTERS };

  function drawText(text: string) {
    const shown = text.slice(0, Math.max(0, left.characters));
    left.characters -= text.length;
    if (shown === text && isLink(text)) {
      return (
        <a
          href={text}
          dir="ltr"
          {...targetOf(text)}
          {...part('cf:rounded-inline cf:text-primary-text cf:underline cf:underline-offset-2')}
        >
          {text}
        </a>
      );
    }
    return (
      <bdi {...part('cf:whitespace-pre-wrap')}>
        {shown}
        {shown !== text && (
          <span {...part(MUTED)}>{t('toolTruncated', { count: text.length - shown.length })}</span>
        )}
      </bdi>
    );
  }

  /** Draws items while there is room, and says how many are left out. */
  function drawSome<Item>(items: readonly Item[], drawItem: (item: Item, index: number) => ReactNode) {
    const drawn: ReactNode[] = [];
    for (const item of items.slice(0, MAX_ENTRIES)) {
      if (left.values <= 0 || left.characters <= 0) break;
      left.values--;
      drawn.push(drawItem(item, drawn.length));
    }
    const count = items.length - drawn.length;
    return { drawn, rest: count > 0 && <div {...part(`cf:pt-1 ${MUTED}`)}>{t('valueMore', { count })}</div> };
  }

  function drawList(items: readonly unknown[], depth: number) {
    const isInline = isShortList(items);
    const look = isInline
      ? 'cf:inline'
      : items.some(isGroup)
        ? 'cf:border-border cf:py-2 cf:not-first:border-t cf:first:pt-0 cf:last:pb-0'
        : 'cf:not-first:pt-1';
    const { drawn, rest } = drawSome(items, (item, index) => (
      <li key={index} {...part(look)}>
        {isInline && index > 0 && ', '}
        {draw(item, depth + 1)}
      </li>
    ));
    return (
      <>
        <ul {...part('cf:list-none')}>{drawn}</ul>
        {rest}
      </>
    );
  }

  function drawRecord(record: object, depth: number) {
    const { drawn, rest } = drawSome(Object.entries(record), ([key, value]: [string, unknown]) => {
      // A group goes under its name, so that depth costs little width.
      const isBelow = isGroup(value) && !isShortList(value);
      return (
        <div key={key} {...part('cf:contents')}>
          <dt {...part(`${MUTED} ${isBelow ? 'cf:col-span-2' : ''}`)}>
            <bdi {...part()}>{nameOf(key.slice(0, MAX_NAME))}</bdi>
          </dt>
          <dd {...part(isBelow ? 'cf:col-span-2 cf:border-s cf:border-border cf:ps-3' : undefined)}>
            {draw(value, depth + 1)}
          </dd>
        </div>
      );
    });
    return (
      <>
        <dl {...part('cf:grid cf:grid-cols-[fit-content(40%)_minmax(0,1fr)] cf:gap-x-4 cf:gap-y-1')}>
          {drawn}
        </dl>
        {rest}
      </>
    );
  }

  function draw(value: unknown, depth: number): ReactNode {
    if (isEmpty(value)) return <span {...part(MUTED)}>{t('valueEmpty')}</span>;
    if (typeof value === 'boolean') return t(value ? 'valueYes' : 'valueNo');
    // A number is not formatted for the locale: it may be a year or an id.
    if (!isGroup(value) || depth >= MAX_DEPTH) return drawText(toText(value, 0));
    return Array.isArray(value) ? drawList(value, depth) : drawRecord(value, depth);
  }

  return <>{draw(root, 0)}</>;
}

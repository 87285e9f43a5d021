'use client';
import { useCallback } from 'react';
import { en, type Labels } from '../../i18n/en';
import { formatLabel, type LabelValues } from '../../i18n/format';
import { useSettings } from '../provider/settings';

export type Translate = (key: keyof Labels, values?: LabelValues) => string;

/** The one way to visible or spoken text. */
export function useLabels(): Translate {
  const { labels, catalogue, locale = 'en' } = useSettings();
  return useCallback(
    (key, values) => formatLabel(labels?.[key] ?? catalogue?.[key] ?? en[key], locale, values),
    [labels, catalogue, locale],
  );
}

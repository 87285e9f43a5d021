'use client';
import { useMemo } from 'react';

/** A copy of plain data that stays the same object for as long as its content does. */
export function useSameData<Data>(data: Data | undefined): Data | undefined {
  const json = JSON.stringify(data) as string | undefined;
  return useMemo(() => (json === undefined ? undefined : (JSON.parse(json) as Data)), [json]);
}

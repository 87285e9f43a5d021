'use client';
import { useEffect, useMemo, useState } from 'react';
import type { Tool, Validation } from '../../core/tools/types';

/**
 * `input` as its schema reads it. While an asynchronous schema works on a change, the last result
 * stands, so that what was drawn from it stays mounted.
 */
export function useValidated(
  definition: Pick<Tool, 'validate'> | undefined,
  input: unknown,
): Validation | undefined {
  const result = useMemo(() => definition?.validate(input), [definition, input]);
  const [settled, setSettled] = useState<Validation>();
  useEffect(() => {
    if (!(result instanceof Promise)) return;
    let current = true;
    void result.then((validation) => current && setSettled(validation));
    return () => void (current = false);
  }, [result]);
  return result instanceof Promise ? settled : result;
}

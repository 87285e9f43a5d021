'use client';
import { useEffect, useMemo, useState } from 'react';
import { validatorCode } from '../../core/tools/json-schema';
import { loadErrorOf } from '../../core/tools/schema';
import type { Tool, Validation } from '../../core/tools/types';
import { useLazy } from '../late-loading/use-lazy';

/**
 * `input` as its schema reads it. While an asynchronous schema works on a change, the last result
 * stands, so that what was drawn from it stays mounted. There is no result while `validator` has failed to load.
 */
export function useValidated(definition: Pick<Tool, 'validate'> | undefined, input: unknown) {
  const [settled, setSettled] = useState<Validation>();
  const isUnchecked = loadErrorOf(settled) !== undefined;
  const validator = useLazy(validatorCode, isUnchecked);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The input is checked again once the validator is there.
  const result = useMemo(() => definition?.validate(input), [definition, input, validator.loaded]);
  useEffect(() => {
    if (!(result instanceof Promise)) return;
    let current = true;
    void result.then((validation) => current && setSettled(validation));
    return () => void (current = false);
  }, [result]);
  const validation = result instanceof Promise ? (isUnchecked ? undefined : settled) : result;
  return { validation, validator };
}

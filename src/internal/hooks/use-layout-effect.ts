'use client';
import { useEffect, useLayoutEffect as useBrowserLayoutEffect } from 'react';

/** React 18 warns about layout effects on a server. */
export const useLayoutEffect = typeof document === 'undefined' ? useEffect : useBrowserLayoutEffect;

'use client';
import { Volume2 } from 'lucide-react';
import { icon } from './icon';

export const ReadAloudIcon = /* @__PURE__ */ icon('readAloud', Volume2);

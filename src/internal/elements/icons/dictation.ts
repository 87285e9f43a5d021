'use client';
import { Mic } from 'lucide-react';
import { icon } from './icon';

export const DictateIcon = /* @__PURE__ */ icon('dictate', Mic);

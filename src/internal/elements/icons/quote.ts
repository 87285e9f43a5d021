'use client';
import { TextQuote } from 'lucide-react';
import { icon } from './icon';

export const QuoteIcon = /* @__PURE__ */ icon('quote', TextQuote);

'use client';
import {
  ChevronLeft,
  ChevronRight,
  Mic,
  Pencil,
  RefreshCw,
  TextQuote,
  ThumbsDown,
  ThumbsUp,
  Volume2,
} from 'lucide-react';
import { icon } from './icon';

export const EditIcon = /* @__PURE__ */ icon('edit', Pencil);
export const RegenerateIcon = /* @__PURE__ */ icon('regenerate', RefreshCw);
export const ThumbUpIcon = /* @__PURE__ */ icon('thumbUp', ThumbsUp);
export const ThumbDownIcon = /* @__PURE__ */ icon('thumbDown', ThumbsDown);
export const ChevronLeftIcon = /* @__PURE__ */ icon('chevronLeft', ChevronLeft);
export const ChevronRightIcon = /* @__PURE__ */ icon('chevronRight', ChevronRight);
export const QuoteIcon = /* @__PURE__ */ icon('quote', TextQuote);
export const ReadAloudIcon = /* @__PURE__ */ icon('readAloud', Volume2);
export const DictateIcon = /* @__PURE__ */ icon('dictate', Mic);

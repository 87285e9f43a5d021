'use client';
import { ChevronLeft, ChevronRight, RefreshCw, ThumbsDown, ThumbsUp } from 'lucide-react';
import { icon } from './icon';

export const RegenerateIcon = /* @__PURE__ */ icon('regenerate', RefreshCw);
export const ThumbUpIcon = /* @__PURE__ */ icon('thumbUp', ThumbsUp);
export const ThumbDownIcon = /* @__PURE__ */ icon('thumbDown', ThumbsDown);
export const ChevronLeftIcon = /* @__PURE__ */ icon('chevronLeft', ChevronLeft);
export const ChevronRightIcon = /* @__PURE__ */ icon('chevronRight', ChevronRight);

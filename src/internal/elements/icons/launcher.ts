'use client';
import { LoaderCircle, MessageCircle, RotateCw, X } from 'lucide-react';
import { icon } from './icon';

export const ChatIcon = /* @__PURE__ */ icon('chat', MessageCircle);
export const CloseIcon = /* @__PURE__ */ icon('close', X);
export const LoadingIcon = /* @__PURE__ */ icon('loading', LoaderCircle);
export const RetryIcon = /* @__PURE__ */ icon('retry', RotateCw);

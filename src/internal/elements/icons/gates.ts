'use client';
import { MailCheck, ShieldCheck, ShieldOff, UserRound } from 'lucide-react';
import { icon } from './icon';

export const ConsentIcon = /* @__PURE__ */ icon('consent', ShieldCheck);
export const ConsentDeclinedIcon = /* @__PURE__ */ icon('consentDeclined', ShieldOff);
export const UserIcon = /* @__PURE__ */ icon('user', UserRound);
export const VerifyIcon = /* @__PURE__ */ icon('verify', MailCheck);

'use client';
import {
  ArrowDown,
  ArrowUp,
  Ban,
  Check,
  CheckCheck,
  ChevronDown,
  ChevronUp,
  CircleAlert,
  CirclePause,
  Copy,
  FileText,
  History,
  Image,
  ImageOff,
  Maximize2,
  Minimize2,
  Paperclip,
  Pencil,
  PencilLine,
  ShieldQuestionMark,
  Sparkles,
  Square,
  SquarePen,
} from 'lucide-react';
import { icon } from './icon';

export const SendIcon = /* @__PURE__ */ icon('send', ArrowUp);
export const StopIcon = /* @__PURE__ */ icon('stop', Square);
export const AttachIcon = /* @__PURE__ */ icon('attach', Paperclip);
export const FileIcon = /* @__PURE__ */ icon('file', FileText);
export const ImageIcon = /* @__PURE__ */ icon('image', Image);
export const BrokenImageIcon = /* @__PURE__ */ icon('brokenImage', ImageOff);
export const CopyIcon = /* @__PURE__ */ icon('copy', Copy);
export const CheckIcon = /* @__PURE__ */ icon('check', Check);
export const ChevronUpIcon = /* @__PURE__ */ icon('chevronUp', ChevronUp);
export const ChevronDownIcon = /* @__PURE__ */ icon('chevronDown', ChevronDown);
export const ErrorIcon = /* @__PURE__ */ icon('error', CircleAlert);
export const HistoryIcon = /* @__PURE__ */ icon('history', History);
export const NewThreadIcon = /* @__PURE__ */ icon('newThread', SquarePen);
export const MaximizeIcon = /* @__PURE__ */ icon('maximize', Maximize2);
export const MinimizeIcon = /* @__PURE__ */ icon('minimize', Minimize2);
export const JumpIcon = /* @__PURE__ */ icon('jump', ArrowDown);
export const DisclosureIcon = /* @__PURE__ */ icon('disclosure', Sparkles);
export const ApprovalIcon = /* @__PURE__ */ icon('approval', ShieldQuestionMark);
export const FormIcon = /* @__PURE__ */ icon('form', PencilLine);
export const DeclinedIcon = /* @__PURE__ */ icon('declined', Ban);
export const InterruptedIcon = /* @__PURE__ */ icon('interrupted', CirclePause);
export const ReadIcon = /* @__PURE__ */ icon('read', CheckCheck);
export const EditIcon = /* @__PURE__ */ icon('edit', Pencil);

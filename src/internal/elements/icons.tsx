'use client';
import {
  ArrowDown,
  ArrowUp,
  Ban,
  Check,
  CheckCheck,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  CircleAlert,
  CirclePause,
  Copy,
  Download,
  Ellipsis,
  FileText,
  History,
  Image,
  ImageOff,
  LoaderCircle,
  MailCheck,
  Maximize2,
  MessageCircle,
  Mic,
  Minimize2,
  PanelLeft,
  Paperclip,
  Pencil,
  PencilLine,
  RefreshCw,
  RotateCw,
  Search,
  ShieldCheck,
  ShieldOff,
  ShieldQuestionMark,
  Sparkles,
  Square,
  SquarePen,
  TextQuote,
  ThumbsDown,
  ThumbsUp,
  Trash2,
  UserRound,
  Volume2,
  X,
} from 'lucide-react';
import { isValidElement } from 'react';
import { useSettings } from '../../react/provider/settings';
import type { IconComponent, IconName } from '../../react/styling/icon-names';

/** An icon that the `icons` prop can replace. */
function icon(name: IconName, Default: IconComponent): IconComponent {
  return function Icon(props) {
    const Drawn = useSettings().icons?.[name] ?? Default;
    if (isValidElement(Drawn))
      throw new TypeError(
        `\`icons.${name}\` takes a component, as in { ${name}: MyIcon }, and not <MyIcon />.`,
      );
    return <Drawn {...props} />;
  };
}

export const SendIcon = /* @__PURE__ */ icon('send', ArrowUp);
export const StopIcon = /* @__PURE__ */ icon('stop', Square);
export const AttachIcon = /* @__PURE__ */ icon('attach', Paperclip);
export const DictateIcon = /* @__PURE__ */ icon('dictate', Mic);
export const FileIcon = /* @__PURE__ */ icon('file', FileText);
export const ImageIcon = /* @__PURE__ */ icon('image', Image);
export const BrokenImageIcon = /* @__PURE__ */ icon('brokenImage', ImageOff);
export const CloseIcon = /* @__PURE__ */ icon('close', X);
export const CopyIcon = /* @__PURE__ */ icon('copy', Copy);
export const CheckIcon = /* @__PURE__ */ icon('check', Check);
export const EditIcon = /* @__PURE__ */ icon('edit', Pencil);
export const RegenerateIcon = /* @__PURE__ */ icon('regenerate', RefreshCw);
export const RetryIcon = /* @__PURE__ */ icon('retry', RotateCw);
export const ThumbUpIcon = /* @__PURE__ */ icon('thumbUp', ThumbsUp);
export const ThumbDownIcon = /* @__PURE__ */ icon('thumbDown', ThumbsDown);
export const QuoteIcon = /* @__PURE__ */ icon('quote', TextQuote);
export const ReadAloudIcon = /* @__PURE__ */ icon('readAloud', Volume2);
export const ChevronLeftIcon = /* @__PURE__ */ icon('chevronLeft', ChevronLeft);
export const ChevronRightIcon = /* @__PURE__ */ icon('chevronRight', ChevronRight);
export const ChevronUpIcon = /* @__PURE__ */ icon('chevronUp', ChevronUp);
export const ChevronDownIcon = /* @__PURE__ */ icon('chevronDown', ChevronDown);
export const LoadingIcon = /* @__PURE__ */ icon('loading', LoaderCircle);
export const ErrorIcon = /* @__PURE__ */ icon('error', CircleAlert);
export const ChatIcon = /* @__PURE__ */ icon('chat', MessageCircle);
export const HistoryIcon = /* @__PURE__ */ icon('history', History);
export const NewThreadIcon = /* @__PURE__ */ icon('newThread', SquarePen);
export const SearchIcon = /* @__PURE__ */ icon('search', Search);
export const MoreIcon = /* @__PURE__ */ icon('more', Ellipsis);
export const DownloadIcon = /* @__PURE__ */ icon('download', Download);
export const DeleteIcon = /* @__PURE__ */ icon('delete', Trash2);
export const SidebarIcon = /* @__PURE__ */ icon('sidebar', PanelLeft);
export const MaximizeIcon = /* @__PURE__ */ icon('maximize', Maximize2);
export const MinimizeIcon = /* @__PURE__ */ icon('minimize', Minimize2);
export const JumpIcon = /* @__PURE__ */ icon('jump', ArrowDown);
export const DisclosureIcon = /* @__PURE__ */ icon('disclosure', Sparkles);
export const ConsentIcon = /* @__PURE__ */ icon('consent', ShieldCheck);
export const ConsentDeclinedIcon = /* @__PURE__ */ icon('consentDeclined', ShieldOff);
export const UserIcon = /* @__PURE__ */ icon('user', UserRound);
export const VerifyIcon = /* @__PURE__ */ icon('verify', MailCheck);
export const ApprovalIcon = /* @__PURE__ */ icon('approval', ShieldQuestionMark);
export const FormIcon = /* @__PURE__ */ icon('form', PencilLine);
export const DeclinedIcon = /* @__PURE__ */ icon('declined', Ban);
export const InterruptedIcon = /* @__PURE__ */ icon('interrupted', CirclePause);
export const ReadIcon = /* @__PURE__ */ icon('read', CheckCheck);

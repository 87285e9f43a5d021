'use client';
import { Download, Ellipsis, PanelLeft, Search, Trash2 } from 'lucide-react';
import { icon } from './icon';

export const SearchIcon = /* @__PURE__ */ icon('search', Search);
export const MoreIcon = /* @__PURE__ */ icon('more', Ellipsis);
export const DownloadIcon = /* @__PURE__ */ icon('download', Download);
export const DeleteIcon = /* @__PURE__ */ icon('delete', Trash2);
export const SidebarIcon = /* @__PURE__ */ icon('sidebar', PanelLeft);

'use client';
import { useSettings, type Settings } from '../provider/settings';

export type ChatSettings = Readonly<Pick<Settings, 'locale' | 'dir' | 'density' | 'markdown'>>;

/** The settings in force, for a view of your own to follow. `locale` is a tag, for `Intl`. */
export const useChatSettings = (): ChatSettings => useSettings();

import { scriptKey } from '@/plugin/script/source';
import { KEPT_PREFIX } from './kept';

/** The key of the plugin that plays an effect of this type. A kept EffeTune effect goes to the script of its name. */
export const pluginKeyOf = (type: string): string =>
  type.startsWith(KEPT_PREFIX) ? scriptKey(type.slice(KEPT_PREFIX.length)) : type;

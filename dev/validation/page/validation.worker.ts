import plugins from 'virtual:plugins';
import { lookupIn } from '@/plugin';
import { builtInSubject } from '../built-in';
import { validate } from '../validate';

const findPlugin = lookupIn(plugins);

addEventListener('message', ({ data: key }: MessageEvent<string>) => {
  const plugin = findPlugin(key);
  if (!plugin) throw new Error(`No effect has the key "${key}".`);
  postMessage(validate(builtInSubject(plugin)));
});

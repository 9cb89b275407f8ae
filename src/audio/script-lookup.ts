// Script plugins for a thread that has no page, such as the export worker.

import { scripts as listed } from 'virtual:plugin-catalog';
import { activeEffects, type Chain } from '@/chain';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import type { PluginLookup } from '@/plugin';
import { compileBody } from '@/plugin/script/bodies';
import { headlessScope } from '@/plugin/script/headless';
import { ScriptPlugin } from '@/plugin/script/script-plugin';
import { type ScriptSource, scriptKey } from '@/plugin/script/source';
import { loadRecord } from '@/storage/records';
import { scriptsRecord } from '@/storage/script-records';

/**
 * Loads the script plugins that a chain uses, ready for `compile` and the engine. Those that plugins.txt lists are
 * always found; for a start without the user's own, pass an empty `installed`.
 */
export async function loadScriptLookup(chain: Chain, installed?: readonly ScriptSource[]): Promise<PluginLookup> {
  const sources = installed ?? (await loadRecord(scriptsRecord)) ?? [];
  const plugins = new Map<string, ScriptPlugin>();
  for (const { type, params } of activeEffects(chain)) {
    const key = pluginKeyOf(type);
    const isWanted = ({ name }: { name: string }): boolean => scriptKey(name) === key;
    const source = sources.find(isWanted) ?? (await listed.find(isWanted)?.read());
    if (!source) continue;
    const plugin = plugins.get(key) ?? (await ScriptPlugin.load(source, headlessScope()));
    plugins.set(key, plugin);
    await compileBody(plugin.snapshotFor(params).bodyId);
  }
  return (type) => plugins.get(pluginKeyOf(type));
}

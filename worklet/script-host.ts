// Added to the worklet when a chain first has a script plugin. Each processor string then comes as a module of its own,
// which calls `registerScript`.

import { PluginBase } from '@/plugin';
import { type BodyFactory, compiledBodies, LiveScriptProcessor, outlet, slotParams } from '@/plugin/script/processor';
import { page, registry } from './registry';

/** The worklet needs nothing of a script's class: the page sends what that makes of the settings. */
class AnyScript extends PluginBase {
  readonly key = 'script';
  readonly name = 'Script';
  readonly description = '';
  readonly explanation = '';
  readonly params = slotParams;
  readonly Processor = LiveScriptProcessor;
}

const plugin = new AnyScript();

outlet.post = (data) => page.send({ type: 'script', data });

Object.assign(globalThis, {
  registerScript(type: string, bodyId: number, factory: BodyFactory): void {
    registry.set(type, plugin);
    compiledBodies.set(bodyId, factory);
  },
});

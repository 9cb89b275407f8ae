import { compileBody } from '@/plugin/script/bodies';
import { outlet } from '@/plugin/script/processor';
import { ScriptPlugin } from '@/plugin/script/script-plugin';
import type { ScriptSource } from '@/plugin/script/source';
import { mountScript } from '@/ui/script/mount';
import { noiseOn, withRig } from './rig';
import { scriptSubject } from './script-subject';
import type { ViewSubject } from './view-checks';

const FRAMES = 16_384;

/** What the script's own processor sends on noise. */
function messagesOf(plugin: ScriptPlugin): object[] {
  const messages: object[] = [];
  outlet.post = (message) => void messages.push(structuredClone(message) as object);
  try {
    withRig(scriptSubject(plugin), { name: '', params: {} }, {}, (rig) => {
      rig.instance.watched = true;
      rig.play(noiseOn(2, FRAMES));
    });
  } catch {
    // The checks of its sound report that.
  }
  return messages;
}

/** A script's own controls, with no audio running. The script runs on this page, so try it in a worker first. */
export async function scriptView(source: ScriptSource): Promise<ViewSubject> {
  const plugin = await ScriptPlugin.load(source);
  await compileBody(plugin.snapshotFor({}).bodyId);
  const messages = messagesOf(plugin);
  return {
    promises: (id) => id === 'view',
    mount(roots) {
      const instances = roots.map(() => plugin.instantiate({}));
      const unmounts = instances.map((instance, index) => mountScript(source, instance, roots[index]));
      return {
        feed() {
          for (const instance of instances) {
            for (const message of messages) instance.onMessage({ ...message, pluginId: instance.id });
          }
        },
        unmount() {
          for (const unmount of unmounts) unmount();
        },
      };
    },
  };
}

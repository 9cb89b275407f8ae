import { type ComponentType, createPortal, render } from 'preact';
import { MEASUREMENT_CAPACITY } from '@/plugin';
import { GeneratedControls } from '@/ui/kit';
import { ViewHostContext } from '@/ui/kit/host';
import { MockHost } from '@/ui/kit/mock-host';
import { defaultCase } from './cases';
import { noiseOn, withRig } from './rig';
import type { Subject } from './subject';
import type { ViewSubject } from './view-checks';

const FRAMES_PER_MEASUREMENT = 800;

/** What the effect's own processor measures on noise. */
function measurementsOf(subject: Subject): Float32Array[] {
  const out = new Float32Array(MEASUREMENT_CAPACITY);
  return withRig(subject, defaultCase(subject), {}, (rig) => {
    rig.instance.watched = true;
    const taken = [1, 3, 5].map((seed) => {
      rig.play(noiseOn(2, FRAMES_PER_MEASUREMENT, seed));
      return out.slice(0, rig.instance.processor.measure?.(out) ?? 0);
    });
    return taken.filter(({ length }) => length > 0);
  });
}

/** A view against mock parameters, with no audio running. */
export function builtInView(subject: Subject, View: ComponentType = GeneratedControls): ViewSubject {
  return {
    promises: () => true,
    mount(roots) {
      const hosts = roots.map(() => new MockHost(subject.plugin));
      const views = hosts.map((host, index) => (
        <ViewHostContext.Provider key={index} value={host}>
          <div class="view">
            <View />
          </div>
        </ViewHostContext.Provider>
      ));
      // One tree for all, as in the app: `useId` is unique only within a tree.
      const tree = document.createElement('div');
      render(
        views.map((view, index) => createPortal(view, roots[index])),
        tree,
      );
      return {
        feed() {
          for (const numbers of measurementsOf(subject)) for (const host of hosts) host.send(numbers);
        },
        unmount: () => render(null, tree),
        leftovers: () => (hosts[0].listeners.size > 0 ? ['It still listens for measurements.'] : []),
      };
    },
  };
}

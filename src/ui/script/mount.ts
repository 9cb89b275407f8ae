import './script-view.css';
import type { ScriptBase } from '@/plugin/script/base';
import { cleanUp } from '@/plugin/script/script-plugin';
import type { ScriptFile } from '@/plugin/script/source';
import { adoptStylesheet, assumesDarkPage } from './stylesheet';

function box(className: string, child: Node): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className });
  element.append(child);
  return element;
}

/** Shows an instance's own controls in `parent`. Returns the function that ends the instance. */
export function mountScript(file: ScriptFile, instance: ScriptBase, parent: HTMLElement): () => void {
  let frame: HTMLElement;
  try {
    const controls = instance.createUI();
    if (!(controls instanceof Node)) throw new Error('createUI must return an element.');
    const scope = box('script-scope', box('plugin-ui expanded', controls));
    scope.dataset.script = adoptStylesheet(file);
    // The frame is out of the stylesheet's reach, and keeps even fixed elements inside.
    frame = parent.appendChild(box('script-frame', scope));
    frame.toggleAttribute('data-dark', assumesDarkPage(file));
  } catch (error) {
    cleanUp(instance);
    throw error;
  }

  // It first fires once the controls are laid out, which is what these two wait for.
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === 0 || !instance.updateMarkers || !instance.updateResponse) return;
    instance.updateMarkers();
    instance.updateResponse();
  });
  observer.observe(frame);
  return () => {
    observer.disconnect();
    cleanUp(instance);
    frame.remove();
  };
}

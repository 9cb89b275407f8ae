import { useEffect, useState } from 'preact/hooks';
import { reportAs } from '../state/notices';

const loaded = new Map<() => Promise<unknown>, unknown>();

/** A module, once it has loaded. Declare `load` outside the component: it is what the module is remembered by. */
export function useLazy<Module>(load: () => Promise<Module>): Module | undefined {
  const [module, setModule] = useState(() => loaded.get(load) as Module | undefined);
  useEffect(() => {
    load().then((result) => {
      loaded.set(load, result);
      setModule(() => result);
    }, reportAs('A part of the app could not be loaded.'));
  }, [load]);
  return module;
}

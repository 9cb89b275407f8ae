import type { JSX } from 'preact';
import { useContext, useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { sameJson } from '@/params';
import type { ScriptPlugin } from '@/plugin/script/script-plugin';
import type { EffectHost } from '../chain/effect-host';
import { ViewHostContext } from '../kit/host';
import { grab, release } from '../state/chain';
import { LiveInstance } from './live-instance';

/** Makes one undo step of all that changes while a pointer or a key is down. Returns the function that stops it. */
function followGestures(element: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let isHeld = false;
  const begin = ({ target }: Event): void => {
    // An open menu swallows the event that would end the gesture.
    if (isHeld || target instanceof HTMLSelectElement) return;
    isHeld = true;
    grab();
  };
  const end = (): void => {
    if (isHeld) release();
    isHeld = false;
  };
  for (const type of ['pointerdown', 'keydown']) element.addEventListener(type, begin, options);
  for (const type of ['pointerup', 'pointercancel', 'keyup', 'contextmenu']) addEventListener(type, end, options);
  addEventListener('blur', end, { signal: listening.signal });
  return () => {
    listening.abort();
    end();
  };
}

/** The controls that a script builds for itself. */
export default function ScriptView(): JSX.Element {
  const host = useContext(ViewHostContext) as EffectHost;
  const element = useRef<HTMLDivElement>(null);
  const live = useRef<LiveInstance | undefined>(undefined);
  const stored = host.stored.value;

  useLayoutEffect(
    () => () => {
      live.current?.dispose();
      live.current = undefined;
    },
    [host],
  );
  // A script's controls do not follow its settings, so an undo step or a reset needs a new instance.
  useLayoutEffect(() => {
    const current = host.stored.peek();
    if (!element.current || (live.current && sameJson(live.current.stored, current))) return;
    live.current?.dispose();
    live.current = undefined;
    live.current = new LiveInstance(host.plugin as ScriptPlugin, host.id, current, element.current);
  }, [host, stored]);
  useLayoutEffect(() => (element.current ? followGestures(element.current) : undefined), []);
  // Its measurements come as messages, but only while someone listens.
  useEffect(() => host.listen(() => {}), [host]);

  return <div ref={element} />;
}

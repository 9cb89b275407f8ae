import { CARDS_ID } from '@worklet/messages';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { sound } from '../state/audio';
import { FLOOR_DB, nextReadings, type Reading } from './readings';

const TEXT_EVERY_MS = 500;

// One subscription serves every card, and lasts only while some meter is on the screen.
const inSight = new Set<HTMLElement>();
let readings = new Map<number, Reading>();
let stopListening: (() => void) | undefined;
let textWrittenAt = 0;

const observer = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) setInSight(target as HTMLElement, isIntersecting);
});

function setInSight(meter: HTMLElement, isInSight: boolean): void {
  if (isInSight && meter.isConnected) inSight.add(meter);
  else inSight.delete(meter);
  if (inSight.size > 0) {
    stopListening ??= sound.measurements.listen(CARDS_ID, show);
  } else {
    stopListening?.();
    stopListening = undefined;
  }
}

function show(numbers: Float32Array): void {
  readings = nextReadings(readings, numbers, sound.sampleRate.peek());
  const isTextDue = performance.now() - textWrittenAt > TEXT_EVERY_MS;
  if (isTextDue) textWrittenAt = performance.now();
  for (const meter of inSight) {
    const reading = readings.get(Number(meter.dataset.effect));
    const [input, output] = meter.getElementsByTagName('i');
    drawBar(input, reading?.inputDb);
    drawBar(output, reading?.outputDb);
    if (isTextDue) writeText(meter, reading);
  }
}

function drawBar(bar: HTMLElement, db = FLOOR_DB): void {
  bar.style.transform = `scaleX(${Math.min(1, 1 - db / FLOOR_DB).toFixed(2)})`;
  bar.classList.toggle('over', db > 0);
}

const formatLevel = (db: number): string => (db > FLOOR_DB ? `${db.toFixed(1)} dB` : `below ${FLOOR_DB} dB`);

function writeText(meter: HTMLElement, reading: Reading | undefined): void {
  const latency = reading && `${reading.latencyMs.toFixed(reading.latencyMs < 100 ? 1 : 0)} ms`;
  const load = reading?.load === undefined ? undefined : `${(100 * reading.load).toFixed(1)} %`;
  const description = reading && [
    `Peak in ${formatLevel(reading.inputDb)}, out ${formatLevel(reading.outputDb)}`,
    `Latency ${latency}`,
    load && `${load} of the audio thread`,
  ];
  const figures = [reading?.latencyMs && latency, load && `${load} CPU`].filter(Boolean).join(' · ');
  meter.title = description?.filter(Boolean).join('\n') ?? 'Not running';
  if (meter.children[0].textContent !== figures) meter.children[0].textContent = figures;
}

/** An effect's latency and load, and bars for its peak level in (above) and out (below). */
export function CardMeter({ id }: { readonly id: number }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const meter = element.current as HTMLElement;
    observer.observe(meter);
    return () => {
      observer.unobserve(meter);
      setInSight(meter, false);
    };
  }, []);
  return (
    <div ref={element} class="card-meter" role="img" aria-label="Levels, latency and load" data-effect={id}>
      <small />
      <span>
        <i />
        <i />
      </span>
    </div>
  );
}

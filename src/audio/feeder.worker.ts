import { expose } from 'comlink';
import type { AudioFormat } from '@/media/audio-file';
import { Feeder, type FeederEvent } from './feeder';
import type { Turn } from './turn';

let feeder: Feeder | undefined;

const calls = {
  start(port: MessagePort, engine: AudioFormat, tell: (event: FeederEvent) => void): void {
    feeder = new Feeder(port, engine, tell);
  },
  plan(afterTurn: number, turns: readonly Turn[]): void {
    feeder?.plan(afterTurn, turns);
  },
};

export type FeederCalls = typeof calls;
expose(calls);

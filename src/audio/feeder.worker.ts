import { expose } from 'comlink';
import { Feeder, type FeederEvent, type Format } from './feeder';
import type { Turn } from './turn';

let feeder: Feeder | undefined;

const calls = {
  start(port: MessagePort, engine: Format, tell: (event: FeederEvent) => void): void {
    feeder = new Feeder(port, engine, tell);
  },
  plan(afterTurn: number, turns: readonly Turn[]): void {
    feeder?.plan(afterTurn, turns);
  },
};

export type FeederCalls = typeof calls;
expose(calls);

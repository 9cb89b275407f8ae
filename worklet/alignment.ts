import { BUS_COUNT } from '@/plugin';
import type { Route } from './step';

export interface Path {
  readonly route: Route;
  readonly latencyFrames: number;
}

export interface PathDelays {
  /** For the input channels and then, if the buses differ, the output channels. */
  readonly bus: readonly number[];
  /** For the result, before it is added to another bus. */
  readonly send: readonly number[];
}

export interface Alignment {
  readonly paths: readonly PathDelays[];
  /** For each channel of Main, at the end. */
  readonly final: readonly number[];
  readonly latencyFrames: number;
}

/** Works out the delays that make signals meet in time: in an effect, on a bus and at the output. */
export function planAlignment(paths: readonly Path[], channelCount: number): Alignment {
  // How late each channel of each bus is; undefined while it is empty.
  const lags = Array.from({ length: BUS_COUNT }, (_, bus) =>
    new Array<number | undefined>(channelCount).fill(bus === 0 ? 0 : undefined),
  );
  const catchUp = (bus: number, channel: number, lag: number): number => {
    const delay = lag - (lags[bus][channel] ?? lag);
    lags[bus][channel] = lag;
    return delay;
  };

  const delays = paths.map(({ route: { input, output, channels }, latencyFrames }): PathDelays => {
    const inputLag = Math.max(...channels.map((c) => lags[input][c] ?? 0));
    const bus = channels.map((c) => catchUp(input, c, inputLag));
    const resultLag = inputLag + latencyFrames;
    if (input === output) {
      for (const c of channels) lags[output][c] = resultLag;
      return { bus, send: [] };
    }
    const meetings = channels.map((c) => Math.max(resultLag, lags[output][c] ?? 0));
    return {
      bus: [...bus, ...channels.map((c, i) => catchUp(output, c, meetings[i]))],
      send: meetings.map((lag) => lag - resultLag),
    };
  });

  const latencyFrames = Math.max(...lags[0].map((lag) => lag ?? 0));
  return { paths: delays, final: lags[0].map((_, c) => catchUp(0, c, latencyFrames)), latencyFrames };
}

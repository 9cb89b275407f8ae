import { type PartitionedFilters, partitionFilters } from '@/dsp/convolution';
import type { Asset, Preparation, Values } from '@/plugin';
import { MISSING_FILE } from '@/plugin';
import { changeRate, padded } from './change-rate';
import type { params } from './plugin';
import { checkResponse, type Shaping, shapeResponse } from './response';
import { type RoomName, synthesizeRoom } from './rooms';

export interface PreparedResponse {
  readonly filters: PartitionedFilters;
  readonly isTrueStereo: boolean;
  readonly latencyFrames: number;
}

export type Request = Shaping & { readonly preDelayMs: number; readonly trueStereo: boolean } & (
    | { readonly asset: string }
    | { readonly room: RoomName }
  );

export function requestOf({ file, room, preDelay, decay, length, ...values }: Values<typeof params>): Request {
  const common = { preDelayMs: preDelay, decay, length };
  const { normalize, skipDirect, trueStereo } = values;
  return file
    ? { asset: file.id, normalize, skipDirect, trueStereo, ...common }
    : { room, normalize: true, skipDirect: false, trueStereo: false, ...common };
}

export const isTrueStereo = (request: Request, { channels }: Asset): boolean =>
  request.trueStereo && channels.length === 4;

/** The response as it is heard, before the pre-delay and at its own rate. */
export function responseOf(request: Request, file: Asset | undefined): Asset {
  const source = 'room' in request ? synthesizeRoom(request.room) : file;
  if (!source) throw new Error(MISSING_FILE);
  checkResponse(source);
  return shapeResponse(source, request, isTrueStereo(request, source) ? 2 : 1);
}

export const preparation: Preparation<Values<typeof params>, Request, PreparedResponse> = {
  inputOf: requestOf,
  run(request, { sampleRate, asset }) {
    const response = responseOf(request, asset);
    const { filters, leadFrames } = changeRate(response, sampleRate);
    const preDelayFrames = Math.round((request.preDelayMs * sampleRate) / 1000);
    return {
      filters: partitionFilters(filters.map((filter) => padded(filter, preDelayFrames))),
      isTrueStereo: isTrueStereo(request, response),
      latencyFrames: leadFrames,
    };
  },
};

import { type DataParam, data, isJsonObject, type ParamOptions } from '@/params';

/** A recording on this device. The name tells someone who lacks it what to look for. */
export type KeptFile = { readonly id: string; readonly name: string };

function check(file: unknown): KeptFile | null | undefined {
  if (file === null) return null;
  if (!isJsonObject(file) || typeof file.id !== 'string' || typeof file.name !== 'string') return undefined;
  return { id: file.id, name: file.name };
}

/** A recording that the listener chooses, or none. */
export const audioFile = (options: ParamOptions): DataParam<KeptFile | null> =>
  data<KeptFile | null>({ ...options, default: null, check });

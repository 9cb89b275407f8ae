import { entries } from 'virtual:plugin-catalog';
import { expose } from 'comlink';
import { assetIdOf, type Prepared, prepare } from '@/plugin/preparation';
import { readAsset } from '@/storage/assets';

const calls = {
  async prepare(type: string, request: string, sampleRate: number): Promise<Prepared> {
    const plugin = await entries.find(({ key }) => key === type)?.load();
    const id = assetIdOf(request);
    const asset = id === undefined ? undefined : await readAsset(id).catch(() => undefined);
    return prepare(plugin?.preparation, request, { sampleRate, asset });
  },
};

export type PreparationCalls = typeof calls;
expose(calls);

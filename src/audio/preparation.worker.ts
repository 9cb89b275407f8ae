import builtIn from 'virtual:plugins';
import { expose } from 'comlink';
import { contextFor, type Prepared, prepare } from '@/plugin/preparation';
import { readAsset } from '@/storage/assets';

const calls = {
  async prepare(type: string, request: string, sampleRate: number): Promise<Prepared> {
    const plugin = builtIn.find(({ key }) => key === type);
    return prepare(plugin?.preparation, request, await contextFor(request, sampleRate, readAsset));
  },
};

export type PreparationCalls = typeof calls;
expose(calls);

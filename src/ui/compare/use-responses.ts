import { computed, effect, type ReadonlySignal, useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { ResponseInput } from '@/audio/chain-response';
import { latestWins } from '@/audio/latest-wins';
import type { ChainJob } from '@/audio/offline-chain';
import type { MeasuredChain, ResponseCalls } from '@/audio/response.worker';
import responseUrl from '@/audio/response.worker.ts?thread';
import { lazyWorker } from '@/audio/threads';
import type { AudioFormat } from '@/media/audio-file';
import { sound } from '../state/audio';
import { chains, isComparing, side } from '../state/chain';
import { jobFor } from '../state/chain-job';
import { messageOf } from '../state/notices';

/** Of A and B: a response, why there is none, or nothing as yet. */
export type Responses = readonly (MeasuredChain | string | undefined)[];

const worker = lazyWorker<ResponseCalls>(responseUrl, 'response');

/** Measures the chain at hand, or both while they are compared, and again after every edit. */
export function useResponses(input: ReadonlySignal<ResponseInput>): Responses {
  const responses = useSignal<Responses>([undefined, undefined]);
  useEffect(() => {
    const stops = [0, 1].map((at) => {
      const measure = latestWins(async ([job, format, input]: [ChainJob, AudioFormat, ResponseInput]) => {
        const response = await worker().measure(job, format, input, at).catch(messageOf);
        responses.value = responses.peek().with(at, response);
      });
      // Through these, an edit to one chain or a switch of sides does not measure the other again.
      const isShown = computed(() => isComparing.value || side.value === at);
      const chain = computed(() => chains.value[at]);
      return effect(() => {
        const format = { sampleRate: sound.sampleRate.value, channelCount: sound.channelCount.value };
        if (isShown.value) void measure([jobFor(chain.value), format, input.value]);
        else responses.value = responses.peek().with(at, undefined);
      });
    });
    return () => {
      for (const stop of stops) stop();
    };
  }, [input, responses]);
  return responses.value.map((response, at) => (isComparing.value || side.value === at ? response : undefined));
}

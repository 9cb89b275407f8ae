import { proxy, type Remote, transfer, wrap } from 'comlink';
import type { AudioFormat } from '@/media/audio-file';
import type { FeederEvent } from './feeder';
import type { FeederCalls } from './feeder.worker';
import feederUrl from './feeder.worker.ts?thread';
import type { Turn } from './turn';

/** The page's end of the feeder. It can decode before the worklet exists: the audio waits in `outlet`. */
export class FeederThread {
  readonly outlet: MessagePort;
  hasFailed = false;
  onFailure = (): void => {};
  private readonly worker = new Worker(feederUrl, { type: 'module', name: 'feeder' });
  private readonly calls: Remote<FeederCalls> = wrap(this.worker);

  constructor(format: AudioFormat, onEvent: (event: FeederEvent) => void) {
    const { port1, port2 } = new MessageChannel();
    this.outlet = port1;
    this.worker.onerror = () => {
      this.hasFailed = true;
      this.onFailure();
    };
    void this.calls.start(transfer(port2, [port2]), format, proxy(onEvent));
  }

  plan(afterTurn: number, turns: readonly Turn[]): void {
    void this.calls.plan(afterTurn, turns);
  }

  stop(): void {
    this.worker.onerror = null;
    this.worker.terminate();
  }
}

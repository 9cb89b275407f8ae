import {
  type FromWorklet,
  PROCESSOR_NAME,
  type ProcessorSetup,
  type Switches,
  type ToWorklet,
} from '@worklet/messages';
import workletUrl from '@worklet/processor.ts?thread';
import { ProgramMirror } from '@worklet/program-mirror';
import { proxy, type Remote, transfer, wrap } from 'comlink';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import type { Program } from '@/plugin';
import { scriptNameOf } from '@/plugin/script/source';
import type { FeederEvent } from './feeder';
import type { FeederCalls } from './feeder.worker';
import feederUrl from './feeder.worker.ts?thread';
import { latestWins } from './latest-wins';
import type { PreparationCalls } from './preparation.worker';
import preparationUrl from './preparation.worker.ts?thread';
import { ProgramSync } from './program-sync';
import { lazyWorker } from './threads';

const preparer = lazyWorker<PreparationCalls>(preparationUrl, 'preparation');

export interface RigListener {
  onMessage(message: FromWorklet | FeederEvent): void;
  /** The worklet or the feeder has stopped for good. */
  onCrash(what: string): void;
}

/** One audio context with the worklet in it and the worker that feeds it. New output settings need a new rig. */
export class Rig {
  readonly feeder: Remote<FeederCalls>;
  readonly setPrograms: (programs: readonly Program[]) => Promise<void>;

  /** `programs` and `switches` are in force from the first sample. */
  static async build(
    context: AudioContext,
    programs: readonly Program[],
    switches: Switches,
    listener: RigListener,
  ): Promise<Rig> {
    if (!context.audioWorklet) throw new Error('Browsers allow audio processing only over HTTPS or on localhost.');
    const sync = new ProgramSync((type, request) =>
      preparer()
        .prepare(type, request, context.sampleRate)
        .catch(({ message }: Error) => ({ request, error: message })),
    );
    const worker = new Worker(feederUrl, { type: 'module', name: 'feeder' });
    let hasFeederFailed = false;
    worker.onerror = () => {
      hasFeederFailed = true;
    };
    try {
      const [{ orders, changed }] = await Promise.all([
        sync.updateTo(programs),
        context.audioWorklet.addModule(workletUrl),
      ]);
      await addScripts(context, changed);
      if (hasFeederFailed) throw new Error('The decoder could not be loaded. Press Play to try once more.');
      const { channelCount } = context.destination;
      const node = new AudioWorkletNode(context, PROCESSOR_NAME, {
        channelCount,
        channelCountMode: 'explicit',
        outputChannelCount: [channelCount],
        processorOptions: {
          channelCount,
          programs: new ProgramMirror([]).update(orders, changed),
          switches,
        } satisfies ProcessorSetup,
      });
      return new Rig(context, node, worker, sync, listener);
    } catch (error) {
      worker.terminate();
      throw error;
    }
  }

  private constructor(
    readonly context: AudioContext,
    readonly node: AudioWorkletNode,
    private readonly worker: Worker,
    sync: ProgramSync,
    listener: RigListener,
  ) {
    this.setPrograms = latestWins(async (programs) => {
      await addScripts(context, programs.flat());
      const update = await sync.updateTo(programs);
      // Moved, not copied: a long impulse response is tens of megabytes, and the audio thread would do the copying.
      this.send(update, [...new Set(update.changed.flatMap(({ prepared }) => buffersIn(prepared?.output)))]);
    });
    node.port.onmessage = ({ data }) => listener.onMessage(data);
    node.onprocessorerror = () => listener.onCrash('audio engine');
    worker.onerror = () => listener.onCrash('decoder');

    const { port1, port2 } = new MessageChannel();
    const format = { sampleRate: context.sampleRate, channelCount: node.channelCount };
    this.send({ type: 'feed', port: port1 }, [port1]);
    this.feeder = wrap(worker);
    void this.feeder.start(
      transfer(port2, [port2]),
      format,
      proxy((event: FeederEvent) => listener.onMessage(event)),
    );
    node.connect(context.destination);
  }

  send(message: ToWorklet, transferred: Transferable[] = []): void {
    this.node.port.postMessage(message, transferred);
  }

  async close(): Promise<void> {
    this.node.port.onmessage = null;
    this.node.onprocessorerror = null;
    this.worker.onerror = null;
    this.worker.terminate();
    await this.context.close();
  }
}

async function addScripts({ audioWorklet }: AudioContext, program: Program): Promise<void> {
  const slots = program.filter(({ type }) => scriptNameOf(pluginKeyOf(type)) !== undefined);
  if (slots.length > 0) await (await import('./script-modules')).addScriptModules(audioWorklet, slots);
}

function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

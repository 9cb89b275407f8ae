import {
  type FromWorklet,
  PROCESSOR_NAME,
  type ProcessorSetup,
  type Switches,
  type ToWorklet,
} from '@worklet/messages';
import workletUrl from '@worklet/processor.ts?thread';
import { ProgramMirror } from '@worklet/program-mirror';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import type { Program } from '@/plugin';
import { scriptNameOf } from '@/plugin/script/source';
import type { FeederThread } from './feeder-thread';
import { latestWins } from './latest-wins';
import type { PreparationCalls } from './preparation.worker';
import preparationUrl from './preparation.worker.ts?thread';
import { buffersIn } from './preparation-budget';
import { ProgramSync, type ProgramUpdate } from './program-sync';
import { lazyWorker } from './threads';

const preparer = lazyWorker<PreparationCalls>(preparationUrl, 'preparation');

export interface RigOwner {
  /** Those that are in force from the first sample. The worklet loads meanwhile. */
  firstPrograms(): Promise<readonly Program[]>;
  switches(): Switches;
  onUpdate(update: ProgramUpdate): void;
  onMessage(message: FromWorklet): void;
  /** The worklet or the feeder has stopped for good. */
  onCrash(what: string): void;
}

/** One audio context with the worklet in it, joined to a feeder. New output settings need a new rig. */
export class Rig {
  readonly setPrograms: (programs: readonly Program[]) => Promise<void>;

  static async build(context: AudioContext, feeder: FeederThread, owner: RigOwner): Promise<Rig> {
    if (!context.audioWorklet) throw new Error('Browsers allow audio processing only over HTTPS or on localhost.');
    const sync = new ProgramSync((type, request) =>
      preparer()
        .prepare(type, request, context.sampleRate)
        .catch(({ message }: Error) => ({ request, error: message })),
    );
    const [{ orders, changed }] = await Promise.all([
      owner.firstPrograms().then((programs) => sync.updateTo(programs)),
      context.audioWorklet.addModule(workletUrl),
    ]);
    await addScripts(context, changed);
    if (feeder.hasFailed) throw new Error('The decoder could not be loaded. Press Play to try once more.');
    const { channelCount } = context.destination;
    const node = new AudioWorkletNode(context, PROCESSOR_NAME, {
      channelCount,
      channelCountMode: 'explicit',
      outputChannelCount: [channelCount],
      processorOptions: {
        channelCount,
        programs: new ProgramMirror([]).update(orders, changed),
        switches: owner.switches(),
      } satisfies ProcessorSetup,
    });
    return new Rig(context, node, feeder, sync, owner);
  }

  private constructor(
    readonly context: AudioContext,
    readonly node: AudioWorkletNode,
    private readonly feeder: FeederThread,
    sync: ProgramSync,
    owner: RigOwner,
  ) {
    this.setPrograms = latestWins(async (programs) => {
      await addScripts(context, programs.flat());
      const update = await sync.updateTo(programs);
      owner.onUpdate(update);
      // Moved, not copied: a long impulse response is tens of megabytes, and the audio thread would do the copying.
      this.send(update, buffersIn(update.changed.map(({ prepared }) => prepared?.output)));
    });
    node.onprocessorerror = () => owner.onCrash('audio engine');
    feeder.onFailure = () => owner.onCrash('decoder');
    // The worklet first speaks from its first block. Music that came sooner could be lost while the output starts.
    node.port.onmessage = ({ data }) => {
      this.send({ type: 'feed', port: feeder.outlet }, [feeder.outlet]);
      node.port.onmessage = ({ data }) => owner.onMessage(data);
      owner.onMessage(data);
    };
    node.connect(context.destination);
  }

  send(message: ToWorklet, transferred: Transferable[] = []): void {
    this.node.port.postMessage(message, transferred);
  }

  async close(): Promise<void> {
    this.node.port.onmessage = null;
    this.node.onprocessorerror = null;
    this.feeder.stop();
    await this.context.close();
  }
}

async function addScripts({ audioWorklet }: AudioContext, program: Program): Promise<void> {
  const slots = program.filter(({ type }) => scriptNameOf(pluginKeyOf(type)) !== undefined);
  if (slots.length > 0) await (await import('./script-modules')).addScriptModules(audioWorklet, slots);
}

import { Arena, add, type Channels, copy, crossfade, multiply } from '@/dsp';
import { Aligner } from './aligner';
import { Instance } from './instance';
import { LevelFade } from './level-fade';
import { type Stage, StandIn } from './stage';
import { StepMeter } from './step-meter';
import type { Workspace } from './workspace';

export interface Route {
  readonly input: number;
  readonly output: number;
  readonly channels: readonly number[];
}

/**
 * One place in the running chain. At rest it runs one stage. During a transition it fades from one to another, where
 * no stage means that the step does nothing: its bus is left alone and nothing is sent.
 */
export class Step {
  /** Delays the input channels, then the output channels, before the step runs. */
  readonly busAligner: Aligner;
  /** Delays what is about to be added to another bus. */
  readonly sendAligner: Aligner;
  readonly isSend: boolean;
  /** Where the step's result can be checked. */
  readonly outputs: Channels;
  from: Stage | undefined;
  to: Stage | undefined;
  private readonly arena = new Arena();
  readonly meter = new StepMeter(this.arena);
  private readonly levelFade = new LevelFade(this.arena);
  private readonly inputs: Channels;
  private readonly before: Channels;
  private readonly after: Channels;

  constructor(
    readonly id: number,
    readonly type: string,
    readonly route: Route,
    private readonly workspace: Workspace,
  ) {
    this.isSend = route.input !== route.output;
    this.inputs = route.channels.map((c) => workspace.buses[route.input][c]);
    this.outputs = route.channels.map((c) => workspace.buses[route.output][c]);
    this.before = workspace.before.slice(0, route.channels.length);
    this.after = workspace.after.slice(0, route.channels.length);
    this.busAligner = new Aligner(this.isSend ? [...this.inputs, ...this.outputs] : this.inputs, workspace);
    this.sendAligner = new Aligner(this.before, workspace);
  }

  /** The effect that runs here once the transition is over. */
  get instance(): Instance | undefined {
    return this.to instanceof Instance ? this.to : undefined;
  }

  /** Frees the effect to move elsewhere, by fading to a plain gain of the same level. */
  vacate(): void {
    this.to = new StandIn(this.arena);
  }

  process(frames: number): void {
    const { from, inputs, outputs, before } = this;
    this.busAligner.process(frames);
    if (from !== this.to) {
      this.blend(frames);
    } else if (!from) {
      return;
    } else if (this.isSend) {
      for (let c = 0; c < inputs.length; c++) copy(before[c], inputs[c], frames);
      from.process(before, frames);
    } else {
      from.process(inputs, frames);
      return;
    }

    this.sendAligner.process(frames);
    for (let c = 0; c < outputs.length; c++) {
      if (this.isSend) add(outputs[c], before[c], frames);
      else copy(outputs[c], before[c], frames);
    }
  }

  processMetered(frames: number): void {
    this.meter.before(this.inputs, frames);
    try {
      this.process(frames);
    } finally {
      this.meter.after(this.isSend ? this.before : this.outputs, frames);
    }
  }

  /** Ends the transition. Returns the effect that vacated this step, if one did. */
  settle(): Instance | undefined {
    const left = this.from !== this.to && this.from instanceof Instance ? this.from : undefined;
    this.from = this.to;
    this.levelFade.reset();
    this.busAligner.settle();
    this.sendAligner.settle();
    if (this.to instanceof StandIn) return left;
    left?.arena.release();
    return undefined;
  }

  /** Stops the step at once, with no fade. */
  empty(): void {
    for (const stage of [this.from, this.to]) if (stage instanceof Instance) stage.arena.release();
    this.from = undefined;
    this.to = undefined;
  }

  dispose(): void {
    this.empty();
    this.busAligner.dispose();
    this.sendAligner.dispose();
    this.arena.release();
  }

  /** Leaves the mix of both stages in `before`. */
  private blend(frames: number): void {
    const { from, to, before, after, levelFade } = this;
    const { transition } = this.workspace;
    const isVacating = to instanceof StandIn;
    this.run(from, before, isVacating ? transition.starve : undefined, frames);
    if (isVacating) to.setGain(transition.isListening ? 1 : 1 / levelFade.ratio);
    this.run(to, after, to instanceof Instance ? transition.feed : undefined, frames);

    this.blendControls(frames);

    const hasSilentSide = this.isSend && !(from && to);
    if (transition.isListening && !hasSilentSide) levelFade.listen(before, after, frames);
    const shares = isVacating ? transition.fade : levelFade.bend(transition.fade, frames);
    for (let c = 0; c < before.length; c++) crossfade(before[c], after[c], shares, frames);
  }

  private blendControls(frames: number): void {
    const from = this.from instanceof Instance ? this.from : undefined;
    const to = this.instance;
    if (!from?.outlet && !to?.outlet) return;
    const { spare, transition } = this.workspace;
    for (let i = 0; i < frames; i++) spare[i] = 1 - transition.fade[i];
    from?.outlet?.clear();
    to?.outlet?.clear();
    if (from?.processor.control) from.outlet?.add(from.processor.control, spare, frames);
    if (to?.processor.control) to.outlet?.add(to.processor.control, transition.fade, frames);
  }

  private run(stage: Stage | undefined, work: Channels, gains: Float32Array | undefined, frames: number): void {
    for (let c = 0; c < work.length; c++) {
      if (stage || !this.isSend) copy(work[c], this.inputs[c], frames);
      else work[c].fill(0);
      if (gains) multiply(work[c], gains, frames);
    }
    stage?.process(work, frames);
  }
}

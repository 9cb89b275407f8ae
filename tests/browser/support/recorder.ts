// Records what leaves the app's worklet, from its first block. The app has no hook for this: Web Audio itself is wrapped.

function install(sampleRate) {
  if (!isSecureContext) return;
  const RealContext = AudioContext;
  const { addModule } = AudioWorklet.prototype;
  const { connect } = AudioNode.prototype;
  const tape = { blocks: [], context: undefined };
  window.tape = tape;

  // Stands in for a device that runs at this rate.
  window.AudioContext = class extends RealContext {
    constructor(options) {
      super({ ...options, sampleRate: options?.sampleRate ?? sampleRate });
    }
  };
  AudioWorklet.prototype.addModule = async function (url) {
    await addModule.call(this, '/recorder.js');
    return addModule.call(this, url);
  };
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode && this instanceof AudioWorkletNode) {
      const recorder = new AudioWorkletNode(this.context, 'recorder', { numberOfOutputs: 0 });
      Object.assign(tape, { blocks: [], context: this.context });
      recorder.port.onmessage = ({ data }) => recorder.context === tape.context && tape.blocks.push(...data);
      connect.call(this, recorder);
    }
    return connect.call(this, target, ...rest);
  };
}

export class Recorder {
  static async attach(page, sampleRate) {
    await page.addInitScript(install, sampleRate);
    return new Recorder(page);
  }

  constructor(page) {
    this.page = page;
  }

  /** How many frames there are so far. */
  mark() {
    return this.page.evaluate(() => 128 * tape.blocks.length);
  }

  /** Waits for them, and gives an array for each channel. */
  async frames(from, count) {
    await this.page.waitForFunction((end) => 128 * tape.blocks.length >= end, from + count, { polling: 50 });
    const encoded = await this.page.evaluate(
      ([from, count]) => {
        const blocks = tape.blocks.slice(Math.floor(from / 128), Math.ceil((from + count) / 128));
        return blocks[0].map((_, c) =>
          blocks.map((block) => btoa(String.fromCharCode(...new Uint8Array(block[c].buffer)))),
        );
      },
      [from, count],
    );
    return encoded.map((blocks) => {
      const bytes = Uint8Array.from(Buffer.concat(blocks.map((block) => Buffer.from(block, 'base64'))));
      return new Float32Array(bytes.buffer).slice(from % 128, (from % 128) + count);
    });
  }

  /** Waits for the first sample that is not zero, at or after `from`, and gives its frame. */
  async onset(from = 0) {
    const find = (from) => {
      for (let b = Math.ceil(from / 128); b < tape.blocks.length; b++) {
        const i = tape.blocks[b][0].findIndex((_, i) => tape.blocks[b].some((channel) => channel[i] !== 0));
        if (i >= 0) return { frame: 128 * b + i };
      }
    };
    return (await (await this.page.waitForFunction(find, from, { polling: 50 })).jsonValue()).frame;
  }

  /** From the first sound on. */
  async fromOnset(count) {
    return this.frames(await this.onset(), count);
  }

  /** What is played next, once any edit has had time to settle. */
  async next(count, settleFrames = 16_384) {
    return this.frames(Math.max(await this.onset(), await this.mark()) + settleFrames, count);
  }
}

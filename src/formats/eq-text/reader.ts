import { Matrix } from '@plugins/basics/matrix/plugin';
import { params as alignmentParams, TimeAlignment } from '@plugins/basics/time-alignment/plugin';
import { CurveEq } from '@plugins/eq/curve-eq/plugin';
import { AS_RECORDED, Convolver } from '@plugins/reverb/convolver/plugin';
import { effectWith } from '@/chain';
import type { OpenOptions } from '../open-chain';
import { intersect, isEmpty, readSelection, type Selection } from './channels';
import { readCopy } from './copy-line';
import { fileNameOf, load, pathIn } from './files';
import { readFilter } from './filter-line';
import { readGraphicEq } from './graphic-line';
import type { Line } from './lines';
import { ASSUMED_RATE, LineError, type Note, quote, readDecibels, readNumber } from './numbers';
import { Sections } from './sections';

const MAX_DELAY_MS = alignmentParams.fields.delay.max;

/** Rounded to whole samples, as Equalizer APO does. */
function readDelayMs(text: string): number {
  const [, amount, unit] = /^(.*?) ?(ms|samples?)$/i.exec(text) ?? [];
  if (!unit) throw new LineError('it is in neither ms nor samples');
  const frames = readNumber(amount, 'delay') * (unit.toLowerCase() === 'ms' ? ASSUMED_RATE / 1000 : 1);
  const ms = (Math.round(frames) * 1000) / ASSUMED_RATE;
  if (ms < 0 || ms > MAX_DELAY_MS) throw new LineError(`a delay must be from 0 to ${MAX_DELAY_MS} ms`);
  return Number(ms.toFixed(7));
}

/** Turns the lines of one file into effects, in order. */
export class Reader {
  readonly sections = new Sections();
  private readonly side: Selection;
  /** The channels that the lines act on. */
  selection: Selection = 'all';

  constructor(private readonly options: OpenOptions) {
    this.side = options.side ? [options.side === 'left' ? 0 : 1] : 'all';
  }

  /** Throws a `LineError` if the line cannot be honoured. */
  async read(line: Line, note: Note): Promise<void> {
    const { argument } = line;
    const { list } = this.sections;
    switch (line.command) {
      case 'preamp':
        return list.addPreamp(this.channels(), readDecibels(argument, 'gain'));
      case 'filter': {
        const band = readFilter(argument, note);
        return band && list.addBand(this.channels(), band, this.side === 'all');
      }
      case 'graphiceq':
        return list.add(
          effectWith(new CurveEq(), { curve: readGraphicEq(argument, note) }, { channels: this.channels() }),
        );
      case 'delay': {
        const delay = readDelayMs(argument);
        if (delay > 0) list.add(effectWith(new TimeAlignment(), { delay }, { channels: this.channels() }));
        return;
      }
      case 'convolution':
        return this.convolve(pathIn(line));
      case 'copy':
        if (this.side !== 'all') throw new LineError('Copy mixes channels, so it cannot go to one side');
        return list.addMixer(effectWith(new Matrix(), readCopy(argument)));
      case 'channel':
        this.selection = readSelection(argument, note);
        return;
      default:
        return this.readLimit(line, note);
    }
  }

  private readLimit({ command, argument, text }: Line, note: Note): void {
    const { sections } = this;
    if (command === 'device') {
      const isHeard = sections.setDevice(/^(all)?$/i.test(argument) ? undefined : argument);
      if (!isHeard) note(`the settings for a further device, ${quote(argument)}, are in a group that is switched off`);
    } else if (command === 'stage') {
      const isCapturing = argument.toLowerCase() === 'capture';
      sections.setCapturing(isCapturing);
      if (isCapturing) note('the settings for Stage: capture are in a group that is switched off');
    } else if (['if', 'elseif', 'else', 'endif'].includes(command)) {
      if (command !== 'if' && !sections.leaveCondition()) throw new LineError('there is no If before it');
      if (command === 'endif') return;
      sections.enterCondition(text);
      note(`${quote(text)} cannot be tested, so the settings under it are in a group that is switched off`);
    } else {
      throw new LineError(command ? 'the command is not supported' : 'it is not a command');
    }
  }

  private channels(): Selection {
    const channels = intersect(this.selection, this.side);
    if (!isEmpty(channels)) return channels;
    throw new LineError(
      isEmpty(this.selection) ? 'its channel does not exist' : `it is not for the ${this.options.side} side`,
    );
  }

  private async convolve(path: string): Promise<void> {
    const channels = this.channels();
    const file = { id: await load(path, this.options.importAudio), name: fileNameOf(path) };
    // A true-stereo response mixes the channels.
    this.sections.list.addMixer(effectWith(new Convolver(), { file, ...AS_RECORDED }, { channels }));
  }
}

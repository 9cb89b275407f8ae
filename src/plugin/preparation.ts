import type { Channels } from '@/dsp';
import type { JsonObject } from '@/params';

export const MISSING_FILE = 'Its audio file is not on this device. Choose the file again.';

/** A recording that the user gave to an effect, such as an impulse response, at its own sample rate. */
export interface Asset {
  readonly sampleRate: number;
  readonly channels: Channels;
}

/** If it has an `asset`, that is the id of a recording, which is loaded for `run`. `assets` lists several. */
export type PreparationInput = JsonObject;

export interface PreparationContext {
  readonly sampleRate: number;
  readonly asset?: Asset;
  /** By id. Those that are not on this device are absent. */
  readonly assets?: ReadonlyMap<string, Asset>;
}

/** Work that is too slow for the audio thread, such as designing a long filter. The app runs it in a worker. */
export interface Preparation<Values = never, Input extends PreparationInput = PreparationInput, Output = unknown> {
  /**
   * All that the work depends on, or undefined if there is none to do. When it changes, the work is done again and
   * the engine crossfades to a new processor.
   */
  inputOf(values: Values): Input | undefined;
  /** The result is cloned on its way to the processor's constructor. An error's message is shown on the effect. */
  run(input: Input, context: PreparationContext): Output;
}

/** What a slot asks to have prepared and, once that is done, the outcome. */
export interface Prepared {
  /** The input, as JSON. */
  readonly request: string;
  readonly output?: unknown;
  readonly error?: string;
}

export function assetIdOf(request: string): string | undefined {
  const { asset } = JSON.parse(request) as PreparationInput;
  return typeof asset === 'string' ? asset : undefined;
}

function requestedIds(request: string): string[] {
  const { asset, assets } = JSON.parse(request) as PreparationInput;
  return [asset, assets].flat().filter((id) => typeof id === 'string');
}

/** Loads the recordings that a request names. */
export async function contextFor(
  request: string,
  sampleRate: number,
  readAsset: (id: string) => Promise<Asset | undefined>,
): Promise<PreparationContext> {
  const assets = new Map<string, Asset>();
  for (const id of new Set(requestedIds(request))) {
    const asset = await readAsset(id).catch(() => undefined);
    if (asset) assets.set(id, asset);
  }
  return { sampleRate, assets, asset: assets.get(assetIdOf(request) ?? '') };
}

export function prepare(preparation: Preparation | undefined, request: string, context: PreparationContext): Prepared {
  try {
    if (assetIdOf(request) !== undefined && !context.asset) {
      throw new Error(MISSING_FILE);
    }
    return { request, output: preparation?.run(JSON.parse(request), context) };
  } catch (error) {
    return { request, error: error instanceof Error ? error.message : String(error) };
  }
}

import type { Chain } from '@/chain';
import { isJsonArray, isJsonObject } from '@/params';
import { fromLink, isLink } from './link';
import { fromPresetFile, isPresetFile } from './preset-file';

export interface OpenedChain {
  readonly chain: Chain;
  /** What could not be honoured, one sentence each. */
  readonly warnings: readonly string[];
}

export interface OpenOptions {
  /** The name of the file that the text came from. */
  readonly fileName?: string;
  /** Puts an EQ file on one side only. */
  readonly side?: 'left' | 'right';
  /** Keeps an audio file that the text names and gives its asset id, or undefined if the file is not at hand. */
  readonly importAudio?: (path: string) => Promise<string | undefined>;
}

/** Opens any text that holds a chain, told by its content. Throws an error that names the cause. */
export async function openChain(rawText: string, _options: OpenOptions = {}): Promise<OpenedChain> {
  const text = rawText.trim();
  if (text === '') throw new Error('It is empty.');
  if (/^[[{]/.test(text)) {
    const json = parseJson(text);
    if (isPresetFile(json)) return { chain: fromPresetFile(json), warnings: [] };
    const entries = isJsonObject(json) ? (json.pipeline ?? json.plugins) : json;
    if (isJsonArray(entries)) return (await import('./effetune')).openEntries(entries);
  } else if (isLink(text)) {
    return { chain: fromLink(text), warnings: [] };
  }
  throw new Error('It is not a Tonepath link or preset.');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`It is damaged or incomplete JSON (${(error as Error).message.replace(/\s+/g, ' ')}).`);
  }
}

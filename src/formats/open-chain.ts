import type { Chain } from '@/chain';
import type { Json, JsonObject } from '@/params';
import { isEffeTuneLink, unpackLink } from './effetune/link';
import { isEqText } from './eq-text/lines';
import { fromLink, isLink } from './link';
import type { Preset } from './preset';
import { type Assets, isPresetFile, openPresetFile } from './preset-file';

export interface OpenedChain {
  readonly chain: Chain;
  /** What could not be honoured, one sentence each. */
  readonly warnings: readonly string[];
  /** Such a text can be opened again with a `side`. */
  readonly isEqFile?: true;
  /** If the text holds several chains, all of them, each with its own warnings. The first is `chain`. */
  readonly collection?: readonly OpenedChain[];
  /** The recordings that the text carries, by id. */
  readonly assets?: Assets;
  /** What is meant to be kept rather than opened: a collection of ours, or a preset of one effect. */
  readonly presets?: readonly Preset[];
  /** If it is a backup, its records by key. `chain` is then empty. */
  readonly backup?: JsonObject;
}

export interface OpenOptions {
  /** The name of the file that the text came from. */
  readonly fileName?: string;
  /** Puts an EQ file on one side only. */
  readonly side?: 'left' | 'right';
  /** Keeps an audio file that the text names and gives its asset id, or undefined if the file is not at hand. */
  readonly importAudio?: (path: string) => Promise<string | undefined>;
  /** Gives the text of a file that an EQ text includes, or undefined if the file is not at hand. */
  readonly readText?: (path: string) => Promise<string | undefined>;
}

/** A Markdown link and a Windows shortcut begin with a bracket too. A comment counts, so that it gets JSON's error. */
const JSON_START = /^(\{|\/[/*]\s|\[\s*([[\]{"\d]|$))/;
const JSON_LINE = /^[[{]\s*[{"]/m;

/** Without what a forum or chat puts around pasted text. */
export const withoutCodeFence = (text: string): string =>
  text
    .trim()
    .replace(/^```\w*|```$/g, '')
    .trim();

/** Opens any text that holds a chain, told by its content. Throws an error that names the cause. */
export async function openChain(rawText: string, options: OpenOptions = {}): Promise<OpenedChain> {
  const text = withoutCodeFence(rawText);
  if (text === '') throw new Error('It is empty.');
  if (JSON_START.test(text)) return openJson(parseJson(text), options);
  // Before links, since an EQ file's comments often hold addresses. Untrimmed, so that its lines keep their numbers.
  const eq = isEqText(rawText) && (await (await import('./eq-text')).readEqText(rawText, options));
  if (eq) return { ...eq, isEqFile: true };
  if (isLink(text)) return { chain: fromLink(text), warnings: [] };
  if (isEffeTuneLink(text)) return openJson(unpackLink(text), options);
  const belowTitle = text.search(JSON_LINE);
  if (belowTitle > 0) return openJson(parseJson(text.slice(belowTitle)), options);
  throw new Error('It is not a link, a preset or an EQ file that Tonepath knows.');
}

async function openJson(json: Json, { fileName }: OpenOptions): Promise<OpenedChain> {
  if (isPresetFile(json)) return openPresetFile(json);
  const opened = (await import('./effetune')).openEffeTune(json, fileName);
  if (!opened) throw new Error('It is JSON, but not a Tonepath or EffeTune preset.');
  return opened;
}

function parseJson(text: string): Json {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`It is damaged or incomplete JSON (${(error as Error).message.replace(/\s+/g, ' ')}).`);
  }
}

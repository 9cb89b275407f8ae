import { decodeText, MAX_TEXT_BYTES } from '@/formats/decode-text';
import type { ScriptFile } from '@/plugin/script/source';

export const isStylesheet = (fileName: string): boolean => /\.css$/i.test(fileName);

/** A stylesheet belongs to the script of the same stem. A second download gets " (1)" added to its name. */
export const stemOf = (fileName: string): string => fileName.replace(/( ?\(\d+\))?\.\w+$/, '').toLowerCase();

export async function textOf(file: Blob): Promise<string> {
  return decodeText(new Uint8Array(await file.slice(0, MAX_TEXT_BYTES + 1).arrayBuffer()));
}

/** Reads a script, with its stylesheet if that is among `others`. */
export async function readScript(script: File, others: readonly File[]): Promise<ScriptFile> {
  const sheet = others.find(({ name }) => isStylesheet(name) && stemOf(name) === stemOf(script.name));
  return { fileName: script.name, code: await textOf(script), css: sheet?.size ? await textOf(sheet) : '' };
}

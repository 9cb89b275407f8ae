import * as v from 'valibot';
import { ASSET_ID_CHARACTERS } from '@/formats/asset-ids';
import type { Asset } from '@/plugin/preparation';
import { loadRecord, type RecordKind, saveRecord } from './records';

export const ASSET_PREFIX = 'asset/';

const ASSET = v.object({ sampleRate: v.number(), channels: v.array(v.instance(Float32Array)) });

export const assetRecord = (id: string): RecordKind<Asset> => ({
  key: ASSET_PREFIX + id,
  label: 'saved audio file',
  version: 1,
  encode: ({ sampleRate, channels }) => ({ sampleRate, channels }),
  decode: (saved) => v.parse(ASSET, saved),
});

/** The id comes from the samples, so a link finds its recording on any device where that file was opened. */
export async function keepAsset(asset: Asset): Promise<string> {
  const parts = [`${asset.sampleRate} ${asset.channels.length}`, ...asset.channels] as BlobPart[];
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await new Blob(parts).arrayBuffer()));
  const id = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .slice(0, ASSET_ID_CHARACTERS);
  await saveRecord(assetRecord(id), asset);
  return id;
}

export const readAsset = (id: string): Promise<Asset | undefined> => loadRecord(assetRecord(id));

import * as v from 'valibot';
import type { Chain } from '@/chain';
import { fromStored, toStored } from '@/formats/stored-chain';
import { isJsonObject, type JsonObject } from '@/params/json';
import type { RecordKind } from './records';

/** A chain with the state of its cards. */
export interface Snapshot {
  readonly chain: Chain;
  /** One for each item, in the order of `allItems`. */
  readonly uiStates: readonly JsonObject[];
}

/** 0 is chain A, and 1 is chain B. */
export type Side = 0 | 1;

/** The chain that is not at hand. It stays when a comparison ends. */
export interface OtherChain extends Snapshot {
  readonly side: Side;
  readonly isCompared: boolean;
}

export interface Session extends Snapshot {
  readonly other?: OtherChain;
  /** The chain that a link, a file or a preset took the place of. */
  readonly displaced?: Snapshot;
  /** What brought the chain, for as long as it has not been edited. */
  readonly origin?: string;
}

export interface EarlierChain extends Snapshot {
  /** When it was replaced, in milliseconds since 1970. */
  readonly time: number;
}

const uiState = v.fallback(v.custom<JsonObject>(isJsonObject), {});
const SNAPSHOT = {
  chain: v.pipe(v.unknown(), v.transform(fromStored)),
  uiStates: v.fallback(v.array(uiState), []),
};
const OTHER = v.object({
  ...SNAPSHOT,
  side: v.fallback(v.picklist([0, 1]), 1),
  isCompared: v.fallback(v.boolean(), false),
});
const SESSION = v.object({
  ...SNAPSHOT,
  other: v.optional(OTHER),
  displaced: v.optional(v.object(SNAPSHOT)),
  origin: v.optional(v.string()),
});
const EARLIER = v.object({ chains: v.array(v.object({ ...SNAPSHOT, time: v.number() })) });

const encodeSnapshot = ({ chain, uiStates }: Snapshot): object => ({ chain: toStored(chain), uiStates });

export const sessionRecord: RecordKind<Session> = {
  key: 'session',
  label: 'saved chain',
  version: 1,
  encode: ({ other, displaced, origin, ...snapshot }) => ({
    ...encodeSnapshot(snapshot),
    other: other && { ...other, ...encodeSnapshot(other) },
    displaced: displaced && encodeSnapshot(displaced),
    origin,
  }),
  decode: (saved) => v.parse(SESSION, saved),
};

export const earlierRecord: RecordKind<readonly EarlierChain[]> = {
  key: 'earlier',
  label: 'list of earlier chains',
  version: 1,
  encode: (chains) => ({ chains: chains.map((earlier) => ({ ...encodeSnapshot(earlier), time: earlier.time })) }),
  decode: (saved) => v.parse(EARLIER, saved).chains,
};

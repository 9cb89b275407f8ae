// LAME is under the LGPL. This module is imported on demand, which keeps it in a file of its own.

import { createEncoder } from 'wasm-media-encoders';
import dataAddress from 'wasm-media-encoders/wasm/mp3?url&inline';

export function createLame() {
  // The library would `fetch` the address, which a strict content security policy forbids.
  const wasm = Uint8Array.from(atob(dataAddress.split(',')[1]), (character) => character.charCodeAt(0));
  return createEncoder('audio/mpeg', wasm);
}

/**
 * The Content-Security-Policy of the built site. It is in each page, for any static host, and `tonepath serve` sends it
 * as a header too, which is the only way to reach workers.
 */
export const CONTENT_POLICY = [
  "default-src 'self'",
  // Script plugins are loaded as modules from blobs; the kernels and decoders are WebAssembly.
  "script-src 'self' blob: 'wasm-unsafe-eval'",
  // Script plugins style their elements inline.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  'media-src blob:',
  "worker-src 'self'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

import type { ManifestOptions } from 'vite-plugin-pwa';

const AUDIO_FILES = {
  'audio/wav': ['.wav'],
  'audio/aiff': ['.aif', '.aiff'],
  'audio/flac': ['.flac'],
  'audio/midi': ['.mid', '.midi'],
  'audio/mpeg': ['.mp3'],
  'audio/mp4': ['.m4a'],
  'audio/ogg': ['.ogg', '.oga', '.opus'],
  'audio/webm': ['.weba', '.webm'],
  'audio/x-mpegurl': ['.m3u', '.m3u8'],
};

export const manifest: Partial<ManifestOptions> = {
  name: 'Tonepath',
  short_name: 'Tonepath',
  description: 'Play your music through a chain of effects.',
  start_url: './',
  scope: './',
  display: 'standalone',
  background_color: '#0e1014',
  theme_color: '#13161b',
  icons: [
    { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
  ],
  file_handlers: [{ action: './', accept: { ...AUDIO_FILES, 'application/x-tonepath': ['.tonepath'] } }],
  // Files join the queue of the window that is playing, without reloading it.
  launch_handler: { client_mode: 'focus-existing' },
};

import { PathMatcher } from '@/formats/lists/match-paths';

export const EFFETUNE_PRESET = {
  name: 'Café',
  pipeline: [
    { name: 'Section', enabled: true, parameters: { cm: 'Tone' } },
    { name: 'Volume', enabled: true, channel: 'L', parameters: { vl: -3.5 } },
    {
      name: '5Band PEQ',
      enabled: true,
      inputBus: 0,
      outputBus: 1,
      parameters: { f0: 120, g0: 2.5, q0: 0.7, t0: 'ls' },
    },
    { name: 'Multiband Compressor', enabled: false, parameters: { f1: 120, bands: [{ t: -20, r: 4 }, { t: -22 }] } },
    { name: 'Matrix', enabled: true, parameters: { mx: '0011p01' } },
  ],
};

export const EQ_TEXT = `# Café
Preamp: -6.5 dB
Filter 1: ON LSC Fc 105 Hz Gain 5.5 dB Q 0.70
Filter 2: ON PK Fc 2500.5 Hz Gain -3.2 dB BW Oct 0.5
Channel: L
Filter: ON HP Fc 30 Hz
Delay: 1.5 ms
Channel: all
Copy: L=0.5*L+0.5*R
GraphicEQ: 20 -1.5; 1000 0; 20000 2.5
`;

export const LISTED_FILES = new PathMatcher(['Café.flac', 'more/Über.mp3']);

export const CUE_SHEET = `REM REPLAYGAIN_ALBUM_GAIN -6.50 dB
PERFORMER "Zoë"
TITLE "Été"
FILE "Café.flac" WAVE
  TRACK 01 AUDIO
    TITLE "Un"
    INDEX 01 00:00:00
  TRACK 02 AUDIO
    TITLE "Deux"
    INDEX 00 02:58:00
    INDEX 01 03:02:15
`;

export const PLAYLIST = `#EXTM3U
#PLAYLIST:Été
#EXTINF:182 group="a,b",Zoë - Un
Café.flac
#EXTINF:-1,Deux
more\\Über.mp3
`;

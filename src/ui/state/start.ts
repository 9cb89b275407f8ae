import { joinTabs } from '@/storage/open-tabs';
import { followAddresses } from './addresses';
import { connectAudio } from './audio';
import { announceHolds } from './holds';
import { connectMediaSession } from './media-session';
import { restorePresets } from './presets';
import { restoreQueue } from './queue-memory';
import { restoreScripts } from './scripts';
import { restoreSession } from './session';
import { restoreSettings } from './settings';
import { followCurrentTrack } from './track-info';
import { runTrials } from './trials';

async function restore(): Promise<void> {
  joinTabs();
  await Promise.all([restoreSettings(), restoreSession(), restoreQueue(), restoreScripts(), restorePresets()]);
  if (import.meta.hot) await import('./hot-plugins');
  connectAudio();
  runTrials();
  announceHolds();
  followCurrentTrack();
  connectMediaSession();
}

/** Resolves once what was saved is back and the address has been read. Nothing may replace the chain before. */
export const whenReady: Promise<void> = followAddresses(restore());

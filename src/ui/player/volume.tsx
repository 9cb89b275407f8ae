import { Volume1, Volume2, VolumeX } from 'lucide-preact';
import type { JSX } from 'preact';
import { percent } from '@/params';
import { Track } from '../controls/track';
import { changeSettings, settings } from '../state/settings';

const VOLUME = percent({ key: 'v', label: 'Volume', default: 100 });

export function Volume(): JSX.Element {
  const { volume } = settings.value;
  const Icon = volume === 0 ? VolumeX : volume < 60 ? Volume1 : Volume2;
  return (
    <div class="volume">
      <Icon size={17} />
      <Track info={VOLUME} value={volume} resets={false} set={(volume) => changeSettings({ volume })} />
    </div>
  );
}

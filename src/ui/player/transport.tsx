import { AppWindow, Mic, Music, Pause, Play, SkipBack, SkipForward, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button, IconButton } from '../controls/button';
import { isSounding, live, pause, player, togglePlay } from '../state/audio';
import { isBlind } from '../state/listening';
import { currentCover, currentInfo } from '../state/track-info';
import { Dropouts, Load } from './load';
import { LoopButton } from './loop-button';
import { OrderButtons } from './order-buttons';
import { OutputMeter } from './output-meter';
import { SeekBar } from './seek-bar';
import { SignalPath } from './signal-path';
import { Volume } from './volume';

function NowPlaying(): JSX.Element {
  const source = live.current.value;
  const info = source ? { title: source.label, artist: 'Live' } : currentInfo.value;
  const Icon = source ? (source.kind === 'tab' ? AppWindow : Mic) : Music;
  return (
    <div class="now-playing">
      <div class="cover">
        {currentCover.value && !source ? <img src={currentCover.value} alt="" /> : <Icon size={20} />}
      </div>
      <div class="list-text">
        <strong class="one-line">{info?.title ?? 'No music yet'}</strong>
        <span class="one-line muted">{info ? info.artist : 'Open or drop some files'}</span>
      </div>
    </div>
  );
}

function Readings(): JSX.Element {
  return (
    <>
      <OutputMeter />
      <div class="status-line">
        <Dropouts />
        <SignalPath />
        <Load />
      </div>
    </>
  );
}

function endLive(): void {
  pause();
  live.close();
}

export function Transport(): JSX.Element {
  const isLive = live.current.value !== undefined;
  const cannotSkip = isLive || !player.current.value;
  return (
    <footer class="transport">
      <NowPlaying />
      <div class="transport-buttons">
        <IconButton icon={SkipBack} label="Previous track" disabled={cannotSkip} onClick={() => player.skip(-1)} />
        <IconButton
          class="primary play"
          icon={isSounding.value ? Pause : Play}
          label={isSounding.value ? 'Pause' : 'Play'}
          onClick={togglePlay}
        />
        <IconButton icon={SkipForward} label="Next track" disabled={cannotSkip} onClick={() => player.skip(1)} />
      </div>
      <div class="timeline">
        {isLive ? (
          <Button icon={X} onClick={endLive}>
            End the live source
          </Button>
        ) : (
          <>
            <SeekBar />
            <LoopButton />
            <div class="row not-on-phone">
              <OrderButtons />
            </div>
          </>
        )}
      </div>
      <div class="output">
        <Volume />
        {!isBlind.value && <Readings />}
      </div>
    </footer>
  );
}

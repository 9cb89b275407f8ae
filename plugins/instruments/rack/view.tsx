import { ChevronLeft, ChevronRight, Plus, SlidersHorizontal, Trash2, VolumeX } from 'lucide-preact';
import type { JSX } from 'preact';
import { clamp, DRUM_CHANNEL, MIDI_CHANNELS } from '@/plugin';
import {
  Button,
  Control,
  flagCodec,
  IconButton,
  oneOfCodec,
  positionCodec,
  Row,
  useEditor,
  useUiState,
  useValues,
} from '@/ui/kit';
import { MAX_TRACKS, params } from './params';
import { Surface } from './surface';
import { hasPad, keysFor, padsFor } from './surfaces';
import { ControllerPanel, SoundPanel, TrackPanel } from './track-panels';
import { TrackTabs } from './track-tabs';
import { KEYBOARD_VELOCITY, useNotes } from './use-notes';
import './view.css';

const TOP_OCTAVE = 7;
const octaveCodec = oneOfCodec(
  Array.from({ length: TOP_OCTAVE + 1 }, (_, octave) => octave),
  4,
);
const OCTAVE_KEYS: Readonly<Record<string, number>> = { KeyZ: -1, KeyX: 1 };

export default function RackView(): JSX.Element {
  const { tracks } = useValues(params);
  const editor = useEditor();
  const notes = useNotes();
  const [wanted, select] = useUiState('track', positionCodec);
  const [octave, setOctave] = useUiState('octave', octaveCodec);
  const [showsControllers, showControllers] = useUiState('controllers', flagCodec(false));
  const selected = Math.min(wanted, tracks.length - 1);
  const track = tracks[selected];
  const refs = params.refs.tracks.items[selected];
  const kind = hasPad(track) ? 'pads' : 'keys';
  const keys = kind === 'pads' ? padsFor(tracks) : keysFor(track, tracks, 12 * (octave + 1));
  const shift = (by: number): void => setOctave(clamp(octave + by, 0, TOP_OCTAVE));

  const add = (): void => {
    // Most keyboards send on channel 1, so that stays with the track that has it.
    let channel = 2;
    const isTaken = (): boolean => channel === DRUM_CHANNEL + 1 || tracks.some((other) => other.channel === channel);
    while (channel < MIDI_CHANNELS && isTaken()) channel++;
    editor.add(params.refs.tracks, { channel });
    select(tracks.length);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keys.find(({ code }) => code === event.code);
    const by = kind === 'keys' ? OCTAVE_KEYS[event.code] : undefined;
    const isTyping = (event.target as Element).matches('input, select');
    if (!(key || by) || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (event.repeat) return;
    if (key) notes.press(event.code, key, KEYBOARD_VELOCITY);
    if (by) shift(by);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: letters play notes wherever in the view the focus is
    <div class="stack rack" tabIndex={-1} onKeyDown={onKeyDown}>
      <Row>
        <TrackTabs tracks={tracks} selected={selected} select={select} />
        <IconButton icon={Plus} label="Add track" disabled={tracks.length === MAX_TRACKS} onClick={add} />
        <div class="row at-end">
          <Button
            icon={SlidersHorizontal}
            title="The MIDI controller for each parameter"
            pressed={showsControllers}
            onClick={() => showControllers(!showsControllers)}
          >
            Controllers
          </Button>
          <IconButton
            icon={VolumeX}
            label="Mute track"
            pressed={track.mute > 0}
            onClick={() => editor.set(refs.mute, 1 - track.mute)}
          />
          <IconButton
            icon={Trash2}
            label="Remove track"
            disabled={tracks.length === 1}
            onClick={() => editor.remove(params.refs.tracks, selected)}
          />
        </div>
      </Row>
      <TrackPanel track={track} refs={refs} />
      {showsControllers ? <ControllerPanel track={track} refs={refs} /> : <SoundPanel track={track} refs={refs} />}
      <div class="rack-foot">
        <Surface kind={kind} keys={keys} notes={notes} />
        {kind === 'keys' && (
          <div class="rack-octave">
            <IconButton icon={ChevronLeft} label="Octave down" disabled={octave === 0} onClick={() => shift(-1)} />
            <IconButton
              icon={ChevronRight}
              label="Octave up"
              disabled={octave === TOP_OCTAVE}
              onClick={() => shift(1)}
            />
          </div>
        )}
        <Control param={params.refs.output} />
      </div>
    </div>
  );
}

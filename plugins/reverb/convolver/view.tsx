import { FolderOpen, X } from 'lucide-preact';
import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Asset } from '@/plugin';
import {
  Button,
  Controls,
  IconButton,
  oneOfCodec,
  Row,
  Segmented,
  Select,
  Stack,
  Switch,
  useAsset,
  useParam,
  useUiState,
  useValues,
} from '@/ui/kit';
import { params } from './plugin';
import { isTrueStereo, type Request, requestOf, responseOf } from './preparation';
import { framesOf } from './response';
import { FrequencyGraph, TimeGraph } from './response-graph';
import { useResponseFile } from './use-response-file';
import './view.css';

const GRAPHS = [
  { value: 'time', label: 'Time' },
  { value: 'frequency', label: 'Frequency' },
] as const;
const graphCodec = oneOfCodec(['time', 'frequency'], 'time');
/** Shaping a long response takes a moment, so it waits until a slider rests. */
const REST_MS = 80;
const SILENCE: Asset = { sampleRate: 1000, channels: [new Float32Array(1000)] };

/** Undefined while the file is not at hand, or cannot be used; the effect's card says why. */
function useResponse(request: Request, file: Asset | undefined): Asset | undefined {
  const [response, setResponse] = useState<Asset>();
  const requestText = JSON.stringify({ ...request, preDelayMs: 0 });
  useEffect(() => {
    const timer = setTimeout(() => {
      try {
        setResponse(responseOf(JSON.parse(requestText), file));
      } catch {
        setResponse(undefined);
      }
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [requestText, file]);
  return response;
}

function describe(request: Request, response: Asset): string {
  const { length } = response.channels;
  const layout = isTrueStereo(request, response)
    ? 'True stereo'
    : (['Mono', 'Stereo'][length - 1] ?? `${length} channels`);
  const seconds = framesOf(response) / response.sampleRate;
  const duration = seconds < 1 ? `${Number((1000 * seconds).toPrecision(3))} ms` : `${seconds.toFixed(1)} s`;
  return [layout, duration, ...('asset' in request ? [`${response.sampleRate / 1000} kHz`] : [])].join(' · ');
}

export default function ConvolverView(): JSX.Element {
  const values = useValues(params);
  const { file } = values;
  const { refs } = params;
  const room = useParam(refs.room);
  const request = requestOf(values);
  const asset = useAsset(file?.id);
  const response = useResponse(request, asset);
  const { choose, remove, isLoading, refusal } = useResponseFile();
  const [graph, setGraph] = useUiState('graph', graphCodec);
  const [isDropTarget, setDropTarget] = useState(false);
  const picker = useRef<HTMLInputElement>(null);

  // The app takes files that are dropped anywhere else.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    setDropTarget(event.type === 'dragover');
    const dropped = event.type === 'drop' && event.dataTransfer.files.item(0);
    if (dropped) void choose(dropped);
  };
  const onPick = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    const picked = currentTarget.files?.item(0);
    if (picked) void choose(picked);
    currentTarget.value = '';
  };

  const caption = isDropTarget
    ? 'Drop the impulse response'
    : isLoading
      ? 'Reading the file…'
      : response
        ? describe(request, response)
        : '';
  const shown = { response: response ?? SILENCE, caption };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button does the same for those who cannot drag
    <div
      class="convolver"
      data-drop-target={isDropTarget || undefined}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Stack>
        {graph === 'time' ? <TimeGraph {...shown} preDelayMs={values.preDelay} /> : <FrequencyGraph {...shown} />}
        <Row>
          <Button
            icon={FolderOpen}
            title="An impulse response of up to 20 s. You can drop one here too"
            disabled={isLoading}
            onClick={() => picker.current?.click()}
          >
            Choose file
          </Button>
          <input ref={picker} type="file" accept="audio/*,.wav,.irs,.flac,.aif,.aiff" hidden onChange={onPick} />
          <div class="convolver-file">
            {!file && <Select label="Room" options={refs.room.info.options} value={room.value} set={room.set} />}
            {file && <span title={file.name}>{file.name}</span>}
            {file && <IconButton icon={X} label="Remove file" onClick={remove} />}
          </div>
          <Segmented label="Graph" options={GRAPHS} value={graph} set={setGraph} />
        </Row>
        {refusal && (
          <p class="convolver-refusal" role="alert">
            {refusal}
          </p>
        )}
        <Controls of={[refs.wet, refs.dry, refs.preDelay, refs.decay, refs.length]}>
          {file && <Switch param={refs.normalize} />}
          {file && <Switch param={refs.skipDirect} />}
          {asset?.channels.length === 4 && <Switch param={refs.trueStereo} />}
        </Controls>
      </Stack>
    </div>
  );
}

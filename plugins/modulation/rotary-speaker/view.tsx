import type { JSX } from 'preact';
import { useNumbers } from '@/ui/graphs/use-numbers';
import { Canvas, Controls, Segmented, Split, Stack, type Surface, translucent, useEditor, useValues } from '@/ui/kit';
import { params } from './plugin';
import { SPEEDS } from './speeds';

const HEIGHT = 150;
const SWITCH = [
  { value: 'stop', label: 'Stop' },
  { value: 'slow', label: 'Slow' },
  { value: 'fast', label: 'Fast' },
] as const;

export default function RotarySpeakerView(): JSX.Element {
  const { hornSpeed, drumSpeed, width } = useValues(params);
  const editor = useEditor();
  const positions = useNumbers([0.25, 0]);
  const chosen = SWITCH.find(
    ({ value }) => SPEEDS[value].hornSpeed === hornSpeed && SPEEDS[value].drumSpeed === drumSpeed,
  );
  const choose = (name: string): void => {
    const speeds = SPEEDS[name as keyof typeof SPEEDS];
    editor.together(() => {
      editor.set(params.refs.hornSpeed, speeds.hornSpeed);
      editor.set(params.refs.drumSpeed, speeds.drumSpeed);
    });
  };
  const draw = (surface: Surface): void => {
    drawRotor(surface, { name: 'Horn', across: 0.26, turns: positions[0], mouth: 0.3, width });
    // The drum turns the other way.
    drawRotor(surface, { name: 'Drum', across: 0.74, turns: -positions[1], mouth: 0.75, width });
  };
  return (
    <Split share={0.38}>
      <Stack>
        <div class="graph" style={{ height: `${HEIGHT}px` }}>
          <Canvas live label="The horn and the drum from above, with their microphones" draw={draw} />
        </div>
        <Segmented<string> label="Speed" options={SWITCH} value={chosen?.value ?? ''} set={choose} />
      </Stack>
      <Controls of={params.refs} />
    </Split>
  );
}

interface RotorPicture {
  readonly name: string;
  /** Its axis, as a share of the picture's width. */
  readonly across: number;
  /** Clockwise from facing the listener, who is at the top. */
  readonly turns: number;
  /** Half its opening, in radians. */
  readonly mouth: number;
  readonly width: number;
}

function drawRotor(surface: Surface, { name, across, turns, mouth, width }: RotorPicture): void {
  const { context, palette } = surface;
  const [x, y] = [across * surface.width, surface.height / 2];
  const radius = Math.min(0.24 * surface.width - 20, y - 28);
  const facing = 2 * Math.PI * (turns - 0.25);

  context.lineWidth = 1;
  context.strokeStyle = translucent(palette.muted, 0.5);
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.stroke();

  context.lineWidth = 2;
  context.lineJoin = 'round';
  context.strokeStyle = palette.accent;
  context.fillStyle = translucent(palette.accent, 0.2);
  context.beginPath();
  context.arc(x, y, 5, facing + Math.PI / 2, facing - Math.PI / 2);
  context.arc(x, y, radius - 4, facing - mouth, facing + mouth);
  context.closePath();
  context.fill();
  context.stroke();

  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = palette.muted;
  context.fillText(name, x, y + radius + 15);
  context.fillStyle = palette.text;
  // However close the microphones are, their letters stay apart.
  const apart = Math.max(0.1, (Math.PI / 2) * (width / 100));
  for (const [letter, angle] of [['L', -apart] as const, ['R', apart] as const]) {
    context.fillText(letter, x + (radius + 11) * Math.sin(angle), y - (radius + 11) * Math.cos(angle));
  }
}

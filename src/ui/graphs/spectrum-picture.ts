import type { Palette } from './palette';
import type { Surface } from './pen';
import type { SpectrumHistory } from './spectrum-history';

const SHADES = 256;
// From quiet to loud. Each gets steadily lighter, or darker, so it can be read without telling hues apart.
const ON_DARK = ['#231c45', '#373f8c', '#2f83a6', '#4fd8c0', '#dff59e', '#ffffff'];
const ON_LIGHT = ['#d3eee2', '#7fd0c0', '#3a9fb5', '#3f5ba9', '#3a1f66', '#0d0614'];

const rgbOf = (color: string): number[] => [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

/** The colours of evenly spaced levels, from the floor, which is the graph's background, up to full scale. */
export const levelColors = ({ well }: Palette): string[] => [well, ...(rgbOf(well)[1] < 128 ? ON_DARK : ON_LIGHT)];

/** One pixel for each shade. */
function shadesOf(colors: readonly string[]): Uint32Array {
  const stops = colors.map(rgbOf);
  const bytes = new Uint8ClampedArray(4 * SHADES).fill(255);
  for (let shade = 0; shade < SHADES; shade++) {
    const place = (shade / SHADES) * (stops.length - 1);
    const [from, to] = stops.slice(Math.floor(place));
    bytes.set(
      from.map((value, i) => value + (to[i] - value) * (place % 1)),
      4 * shade,
    );
  }
  return new Uint32Array(bytes.buffer);
}

/** A history as an image. It is a ring like the history, so only new columns are painted and nothing is moved. */
export class SpectrumPicture {
  private readonly canvas: OffscreenCanvas;
  private readonly shades: Uint32Array;
  private readonly strip: ImageData;
  private painted = -Infinity;

  constructor(
    private readonly history: SpectrumHistory,
    palette: Palette,
    private readonly floorDb: number,
  ) {
    this.canvas = new OffscreenCanvas(history.length, history.bands.levelsDb.length);
    this.shades = shadesOf(levelColors(palette));
    this.strip = new ImageData(1, this.canvas.height);
  }

  draw({ context, width, height, pixelRatio }: Surface): void {
    const { canvas, history } = this;
    for (let n = Math.max(this.painted, history.written - history.length); n < history.written; n++) this.paint(n);
    this.painted = history.written;
    // On a whole device pixel, or the two halves would leave a seam.
    const seam =
      Math.round((1 - (history.written % history.length) / history.length) * width * pixelRatio) / pixelRatio;
    context.drawImage(canvas, seam - width, 0, width, height);
    context.drawImage(canvas, seam, 0, width, height);
  }

  private paint(n: number): void {
    const { history, strip, shades, floorDb } = this;
    const levelsDb = history.column(n);
    const pixels = new Uint32Array(strip.data.buffer);
    for (let row = 0; row < pixels.length; row++) {
      const shade = Math.floor((1 - levelsDb[row] / floorDb) * SHADES);
      pixels[pixels.length - 1 - row] = shades[Math.max(0, Math.min(SHADES - 1, shade))];
    }
    this.canvas.getContext('2d')?.putImageData(strip, (n + history.length) % history.length, 0);
  }
}

import { type Band, sectionsOf, usesGain } from '@plugins/eq/parametric-eq/bands';
import { params } from '@plugins/eq/parametric-eq/plugin';
import { peakDbOf } from '@plugins/eq/peak-finder';
import type { Effect } from '@/chain';
import type { Placement, Section } from '@/dsp/filter-sections';
import { CHANNEL_NAMES } from './channels';
import { firstOrderText } from './first-order';
import { ASSUMED_RATE, rounded } from './numbers';

const TYPE_NAMES: Readonly<Partial<Record<Section['type'], string>>> = {
  bell: 'PK',
  lowShelf: 'LSC',
  highShelf: 'HSC',
  lowPass: 'LPQ',
  highPass: 'HPQ',
  bandPass: 'BP',
  notch: 'NO',
  allPass: 'AP',
};

/** Exactly three decimals would be taken for thousands. */
const hertzText = (hz: number): string => String(Number(hz.toFixed(4))).replace(/\.\d{3}$/, '$&0');
const decibelText = (db: number): string => `${Number(db.toFixed(4))} dB`;

function sectionText({ type, frequency, q = 1, qFactor = 1, gain = 0 }: Section): string {
  if (type === 'firstOrderLowPass' || type === 'firstOrderHighPass') {
    return firstOrderText(type === 'firstOrderLowPass', frequency);
  }
  const gainText = usesGain(type) ? ` Gain ${decibelText(gain)}` : '';
  return `${TYPE_NAMES[type]} Fc ${hertzText(frequency)} Hz${gainText} Q ${rounded(q * qFactor)}`;
}

const filterTexts = (band: Band): string[] =>
  sectionsOf([{ ...band, on: true }]).map((section) => `${band.on ? 'ON' : 'OFF'} ${sectionText(section)}`);

/** A Parametric EQ as the text of an Equalizer APO configuration, and what that text cannot say. */
export function toApoText(effect: Effect): { text: string; warnings: string[] } {
  const { bands, preamp, autoPreamp, linearPhase } = params.read(effect.params);
  const names = effect.channels === 'all' ? CHANNEL_NAMES : effect.channels.map((channel) => CHANNEL_NAMES[channel]);
  const [left, right] = names;
  const whole = effect.channels === 'all' ? 'all' : names.join(' ');
  const lines: string[] = [];
  let selected = 'all';
  let filterCount = 0;

  const select = (channels: string): void => {
    if (channels !== selected) lines.push(`Channel: ${channels}`);
    selected = channels;
  };
  const write = (placement: Placement, channels: string | undefined): void => {
    if (channels === undefined) return;
    for (const text of bands.filter((band) => band.placement === placement).flatMap(filterTexts)) {
      select(channels);
      lines.push(`Filter ${++filterCount}: ${text}`);
    }
  };

  const sections = sectionsOf(bands);
  select(whole);
  lines.push(`Preamp: ${decibelText(autoPreamp ? -Math.max(0, peakDbOf(sections, ASSUMED_RATE)) : preamp)}`);
  write('both', whole);
  write('left', left);
  write('right', right);
  // A lone channel is all mid.
  const hasMidSide = right !== undefined && bands.some(({ placement }) => placement === 'mid' || placement === 'side');
  if (hasMidSide) lines.push(`Copy: ${left}=0.5*${left}+0.5*${right} ${right}=0.5*${left}+-0.5*${right}`);
  write('mid', left);
  write('side', right);
  if (hasMidSide) lines.push(`Copy: ${left}=${left}+${right} ${right}=${left}+-1.0*${right}`);
  select('all');

  const warnings: string[] = [];
  if (linearPhase) warnings.push('Equalizer APO’s filters are not linear phase. The curve is the same.');
  if (sections.some(({ type }) => type.startsWith('firstOrder'))) {
    warnings.push(`A slope of 6, 18, 30 dB/oct and so on is exact only at a sample rate of ${ASSUMED_RATE} Hz.`);
  }
  if (effect.input !== 0 || effect.output !== 0)
    warnings.push('Equalizer APO has no buses, so the routing is left out.');
  return { text: `${lines.join('\n')}\n`, warnings };
}

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { allItems, type Chain, type Group } from '@/chain';
import { MAIN } from '@/chain/buses';
import { hasFlag } from '../state/cards';
import { chain } from '../state/chain';
import { busFaults, runningEffects } from './card-state';
import { shapeLanes } from './lane-shapes';

interface Measured {
  readonly width: number;
  readonly height: number;
  /** The middle of each card's header, by id. */
  readonly middles: ReadonlyMap<number, number>;
}

function measure(svg: SVGSVGElement, cards: readonly HTMLElement[]): Measured {
  const { width, height } = svg.getBoundingClientRect();
  // Offsets, unlike rectangles, ignore the slide that ends a drag.
  const topOf = (part: HTMLElement | null): number =>
    part && part !== svg.parentElement ? part.offsetTop + topOf(part.offsetParent as HTMLElement | null) : 0;
  // All headers are alike, and looking into each card would lay out those that are off the screen.
  const grip = cards[0].querySelector('.grip') as HTMLElement;
  const inset = topOf(grip) - topOf(cards[0]) + grip.offsetHeight / 2;
  const middleOf = (card: HTMLElement): number => topOf(card) + inset;
  return { width, height, middles: new Map(cards.map((card) => [Number(card.dataset.id), middleOf(card)])) };
}

/** For each item, the card that shows it: its own, or that of the folded group that hides it. */
function cardsByItem({ items }: Chain | Group): [number, number][] {
  return items.flatMap((item): [number, number][] => {
    if (item.kind === 'effect') return [[item.id, item.id]];
    return hasFlag(item.id, 'folded') ? allItems(item).map(({ id }) => [id, item.id]) : cardsByItem(item);
  });
}

/** The buses, drawn beside the cards. The cards say the same in words. */
export function Lanes({ buses }: { readonly buses: readonly number[] }): JSX.Element {
  const element = useRef<SVGSVGElement>(null);
  const [{ width, height, middles }, setMeasured] = useState<Measured>({ width: 0, height: 0, middles: new Map() });
  const cardOf = new Map(cardsByItem(chain.value));
  const arrangement = [
    allItems(chain.value).map((item) => (item.kind === 'group' ? item.items.length : '')),
    ...cardOf,
  ];

  useEffect(() => {
    const svg = element.current as SVGSVGElement;
    const cards = [...(svg.parentElement?.querySelectorAll<HTMLElement>('.cards > li') ?? [])];
    const observer = new ResizeObserver(() => setMeasured(measure(svg, cards)));
    for (const card of cards) observer.observe(card);
    return () => observer.disconnect();
  }, [arrangement.join(' ')]);

  const laneWidth = width / (buses.length + 0.25);
  const yOf = ({ id }: { id: number }): number => middles.get(cardOf.get(id) ?? id) ?? Number.NaN;
  const xOf = (bus: number): number => (buses.indexOf(bus) + 0.5) * laneWidth;
  const placed = runningEffects.value.filter((effect) => yOf(effect) >= 0);
  const { lines, stops } = shapeLanes(placed, busFaults.value, { height, laneWidth, xOf, yOf });
  return (
    <svg ref={element} class="lanes" aria-hidden="true">
      {stops.map(({ id, x, y }) => (
        <path key={id} class="tie" d={`M${x} ${y}H${width}`} />
      ))}
      {lines.map(({ bus, path, isLoose }, index) => (
        <path key={`line ${index}`} d={path} data-bus={bus} data-loose={isLoose || undefined} />
      ))}
      {stops.map(({ id, bus, x, y, isFaulty }) => (
        <g key={`stop ${id}`} data-bus={bus} data-faulty={isFaulty || undefined} transform={`translate(${x} ${y})`}>
          <circle r={laneWidth * (bus === MAIN ? 0.24 : 0.38)} />
          {bus !== MAIN && <text>{bus}</text>}
        </g>
      ))}
    </svg>
  );
}

const LAYOUT_NAMES: Readonly<Record<number, string>> = { 1: 'Mono', 2: 'Stereo', 4: 'Quad', 6: '5.1', 8: '7.1' };

export const layoutName = (channelCount: number): string => LAYOUT_NAMES[channelCount] ?? `${channelCount} channels`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

import { type ComponentType, createContext } from 'preact';
import type { ParamRef } from '@/params';

export interface SliderMarkProps {
  readonly param: ParamRef;
  /** The slider's own place, from 0 to 1. */
  readonly position: number;
}

/** What the app draws on the sliders of a view. It is there only where modulation is in use. */
export const SliderMarkContext = createContext<ComponentType<SliderMarkProps> | undefined>(undefined);

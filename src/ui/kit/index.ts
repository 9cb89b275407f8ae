// Everything that an effect's view needs. More specialised graphs are in `@/ui/graphs`.

export { useBurst } from '../controls/burst';
export { Button, IconButton } from '../controls/button';
export { Controls, GeneratedControls } from '../controls/generated';
export { Row, Split, Stack, Tabs } from '../controls/layout';
export { Choice, Control, Slider, Switch } from '../controls/param-controls';
export { Segmented, Select } from '../controls/pickers';
export { startDrag } from '../controls/pointer-drag';
export * from '../graphs/axis';
export { Canvas } from '../graphs/canvas';
export { Graph, Layer, useGraph } from '../graphs/graph';
export { Handle } from '../graphs/handle';
export { type Palette, translucent } from '../graphs/palette';
export type { Pen, Surface } from '../graphs/pen';
export { SpectrumLayer } from '../graphs/spectrum-layer';
export * from './band-list';
export * from './hooks';
export { useHost } from './host';
export * from './ui-state';

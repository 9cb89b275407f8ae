export * from './lfo';
export * from './sweep';

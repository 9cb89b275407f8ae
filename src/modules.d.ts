// Modules that the build makes; their sources are in dev/vite/.

declare module '*?asc' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module '*?thread' {
  const url: string;
  export default url;
}

declare module 'virtual:plugin-catalog' {
  export const categories: readonly import('@/plugin/catalog').Category[];
  export const entries: readonly import('@/plugin/catalog').CatalogEntry[];
  export const scripts: readonly import('@/plugin/script/source').ListedScript[];
}

declare module 'virtual:plugins' {
  const plugins: readonly import('@/plugin').AnyPlugin[];
  export default plugins;
}

declare module 'virtual:voices' {
  const voices: readonly import('@/plugin').AnyVoice[];
  export default voices;
}

declare module 'virtual:plugin-views' {
  const views: Readonly<Record<string, () => Promise<{ default: import('preact').ComponentType }>>>;
  export default views;
}

export interface Command {
  /** As the palette and the sheet of shortcuts show it. */
  readonly name: string;
  /** Shown after the name in the palette, and searched with it. */
  readonly detail?: string;
  /** Such as `B`, `Space`, `Alt+ArrowUp` or `Mod+Shift+Z`. `Mod` is Ctrl, or Cmd on a Mac. */
  readonly keys?: readonly string[];
  /** Whether a held key runs it again and again. */
  readonly repeats?: boolean;
  /** While this is false, the palette leaves the command out and its keys do what the browser does. */
  enabled?(): boolean;
  run(): unknown;
}

/** The default export of each file in `sets/`. These are on the first screen, so `run` should load what it needs. */
export interface CommandSet {
  readonly title: string;
  commands(): readonly Command[];
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

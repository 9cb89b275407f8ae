/** The files of a script plugin, as its author wrote them. */
export interface ScriptFile {
  readonly fileName: string;
  readonly code: string;
  /** Empty if it has no stylesheet. */
  readonly css: string;
}

/** One of the plugins that a file publishes. */
export interface ScriptSummary {
  readonly className: string;
  /** Links and presets know the plugin by it. */
  readonly name: string;
  readonly description: string;
}

export interface ScriptSource extends ScriptFile, ScriptSummary {}

/** A script plugin that plugins.txt names. */
export interface ListedScript extends ScriptSummary {
  readonly category: string;
  read(): Promise<ScriptSource>;
}

const PREFIX = 'script:';

export const scriptKey = (name: string): string => PREFIX + name;

/** Undefined for any key but a script plugin's. */
export const scriptNameOf = (key: string): string | undefined =>
  key.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;

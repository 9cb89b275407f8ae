const AUDIO_EXTENSION = /\.(wav|aif[fc]?|flac|mp[234]|m4[ab]|aac|og[ga]|opus|webm|mka)$/i;

/** Windows ignores letter case, and macOS stores accents apart from their letters. */
const fold = (text: string): string => text.normalize('NFC').toLowerCase();
const withoutExtension = (name: string): string => name.replace(/\.\w{1,5}$/, '');

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name.replace(/^file:/i, ''));
  } catch {
    return name;
  }
}

interface Known {
  readonly path: string;
  readonly folders: readonly string[];
  readonly fileName: string;
}

function toKnown(path: string): Known {
  const folders = segmentsOf(fold(path));
  return { path, fileName: folders.pop() ?? '', folders };
}

const startsWith = (folders: readonly string[], start: readonly string[]): boolean =>
  start.every((folder, i) => folders[i] === folder);

function sharedEnding(one: readonly string[], other: readonly string[]): number {
  let count = 0;
  while (count < one.length && one.at(-1 - count) === other.at(-1 - count)) count++;
  return count;
}

/** Finds the files that a list means among those at hand, though they were moved, renamed in case or converted since. */
export class PathMatcher {
  private readonly byStem = new Map<string, Known[]>();
  private readonly home: readonly string[];

  /** With `staysHome`, a file that is not where the list says is looked for only in and below the list's folder. */
  constructor(
    paths: Iterable<string>,
    private readonly listPath: string,
    private readonly staysHome: boolean,
  ) {
    this.home = toKnown(listPath).folders;
    for (const path of paths) {
      if (path === listPath) continue;
      const known = toKnown(path);
      const stem = withoutExtension(known.fileName);
      if (!this.byStem.get(stem)?.push(known)) this.byStem.set(stem, [known]);
    }
  }

  find(name: string): string | undefined {
    return this.findPlain(name) ?? this.findPlain(unescaped(name));
  }

  private findPlain(name: string): string | undefined {
    const wanted = toKnown(name);
    const relative = `${this.listPath}/../${name}`;
    const place = toKnown(relative).folders;
    const related = this.byStem.get(withoutExtension(wanted.fileName)) ?? [];
    const same = related.filter(({ fileName }) => fileName === wanted.fileName);
    const converted = related.filter(({ fileName }) => AUDIO_EXTENSION.test(fileName));
    const isInPlace = ({ folders }: Known): boolean => folders.length === place.length && startsWith(folders, place);
    const isExact = ({ path }: Known): boolean => segmentsOf(path).join('/') === segmentsOf(relative).join('/');
    const found =
      same.find(isExact) ??
      same.find(isInPlace) ??
      converted.find(isInPlace) ??
      this.byEnding(wanted, same) ??
      this.byEnding(wanted, converted);
    return found?.path;
  }

  /** The one file whose folders end most like the wanted ones. */
  private byEnding(wanted: Known, candidates: readonly Known[]): Known | undefined {
    const ranked = candidates
      .filter(({ folders }) => !this.staysHome || startsWith(folders, this.home))
      .map((known) => ({ known, shared: sharedEnding(known.folders, wanted.folders) }))
      // "01.flac" in another album's folder is another song. Beside the list or loose, no folder speaks against it.
      .filter(({ known, shared }) => shared > 0 || wanted.folders.length === 0 || startsWith(this.home, known.folders))
      .sort((a, b) => b.shared - a.shared);
    return ranked[0]?.shared === ranked[1]?.shared ? undefined : ranked[0].known;
  }
}

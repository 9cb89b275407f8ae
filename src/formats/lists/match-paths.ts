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

/** A path, and its parts as they are compared. */
interface Known {
  readonly path: string;
  readonly folders: readonly string[];
  readonly fileName: string;
  readonly stem: string;
}

function toKnown(path: string): Known {
  const folders = segmentsOf(fold(path));
  const fileName = folders.pop() ?? '';
  return { path, folders, fileName, stem: withoutExtension(fileName) };
}

const placeOf = ({ folders, stem }: Known): string => [...folders, stem].join('/');
const isAudio = ({ fileName }: Known): boolean => AUDIO_EXTENSION.test(fileName);

function addTo(index: Map<string, Known[]>, key: string, known: Known): void {
  if (!index.get(key)?.push(known)) index.set(key, [known]);
}

const startsWith = (folders: readonly string[], start: readonly string[]): boolean =>
  start.every((folder, i) => folders[i] === folder);

function sharedEnding(one: readonly string[], other: readonly string[]): number {
  let count = 0;
  while (count < one.length && one.at(-1 - count) === other.at(-1 - count)) count++;
  return count;
}

export interface Search {
  readonly listPath: string;
  /** A file that is not where the list says is looked for only in and below the list's folder. */
  readonly staysHome: boolean;
}

/** Finds the files that lists mean among those at hand, though they were moved, renamed in case or converted since. */
export class PathMatcher {
  private readonly byPlace = new Map<string, Known[]>();
  private readonly byStem = new Map<string, Known[]>();

  constructor(paths: Iterable<string>) {
    for (const known of Array.from(paths, toKnown)) {
      addTo(this.byPlace, placeOf(known), known);
      addTo(this.byStem, known.stem, known);
    }
  }

  find(name: string, search: Search): string | undefined {
    return this.findPlain(name, search) ?? this.findPlain(unescaped(name), search);
  }

  private findPlain(name: string, search: Search): string | undefined {
    const wanted = toKnown(name);
    const relative = `${search.listPath}/../${name}`;
    const isSame = ({ path, fileName }: Known): boolean => fileName === wanted.fileName && path !== search.listPath;
    const isExact = ({ path }: Known): boolean => segmentsOf(path).join('/') === segmentsOf(relative).join('/');
    const inPlace = this.byPlace.get(placeOf(toKnown(relative))) ?? [];
    const related = this.byStem.get(wanted.stem) ?? [];
    const found =
      inPlace.filter(isSame).find(isExact) ??
      inPlace.find(isSame) ??
      inPlace.find(isAudio) ??
      byEnding(wanted, related.filter(isSame), search) ??
      byEnding(wanted, related.filter(isAudio), search);
    return found?.path;
  }
}

/** The one file whose folders end most like the wanted ones. */
function byEnding(wanted: Known, candidates: readonly Known[], { listPath, staysHome }: Search): Known | undefined {
  const home = toKnown(listPath).folders;
  const ranked = candidates
    .filter(({ folders }) => !staysHome || startsWith(folders, home))
    .map((known) => ({ known, shared: sharedEnding(known.folders, wanted.folders) }))
    // "01.flac" in another album's folder is another song. Beside the list or loose, no folder speaks against it.
    .filter(({ known, shared }) => shared > 0 || wanted.folders.length === 0 || startsWith(home, known.folders))
    .sort((a, b) => b.shared - a.shared);
  return ranked[0]?.shared === ranked[1]?.shared ? undefined : ranked[0].known;
}

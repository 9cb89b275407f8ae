import { fileNameOf } from '@/audio/track';
import { blobOf } from '@/audio/turn';
import type { Incoming } from '../state/gather-files';
import { dialog } from '../state/layout';
import { inform, reportAs, warn } from '../state/notices';
import { installedScripts } from '../state/scripts';
import { isStylesheet, stemOf, textOf } from './files';
import { InstallDialog } from './install-dialog';
import { changeInstalled } from './installed';

/** Takes `.js` and `.css` files. No script runs, even on trial, before the user has agreed. */
export async function installScripts(incoming: readonly Incoming[]): Promise<void> {
  const read = async ({ path, source }: Incoming): Promise<File> => new File([await blobOf(source)], fileNameOf(path));
  const files = (await Promise.all(incoming.map(read)).catch(reportAs('The files cannot be read.'))) ?? [];
  const scripts = files.filter(({ name }) => !isStylesheet(name));
  const loneSheets = files.filter((file) => !scripts.some(({ name }) => stemOf(name) === stemOf(file.name)));
  for (const sheet of loneSheets) await addStylesheet(sheet).catch(reportAs(`“${sheet.name}” cannot be opened.`));
  if (scripts.length > 0) dialog.value = () => <InstallDialog scripts={scripts} files={files} />;
}

async function addStylesheet(sheet: File): Promise<void> {
  const owner = installedScripts.peek().find(({ fileName }) => stemOf(fileName) === stemOf(sheet.name));
  if (!owner) return warn(`“${sheet.name}” belongs to no installed plugin. Open it together with its .js file.`);
  const css = await textOf(sheet);
  await changeInstalled((sources) => sources.map((one) => (one.fileName === owner.fileName ? { ...one, css } : one)));
  inform(`${owner.name} has its stylesheet now.`);
}

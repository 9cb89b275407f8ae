// What the user can do with their presets. Each says how it went.

import { effectOf, type Preset } from '@/formats/preset';
import { toCollectionFile, toPresetFile } from '@/formats/preset-file';
import { fromStored, toStored } from '@/formats/stored-chain';
import type { SavedPreset } from '@/storage/preset-records';
import { insertCards } from '../chain/apply';
import { selectedIds } from '../state/cards';
import { chain, edit } from '../state/chain';
import { distrust } from '../state/holds';
import { dialog, panel } from '../state/layout';
import { inform, messageOf, notify, reportAs } from '../state/notices';
import { showChain } from '../state/open-text';
import { savedPresets } from '../state/presets';
import { setAside, withKeptEffectsConverted } from '../state/session';
import { whenTrusted } from '../state/trials';
import { saveWithAudio } from './audio';
import { PresetDialog } from './preset-dialog';
import { addPresets, changePreset, markTried, removePreset } from './store';

export { backUp } from '../backup/back-up';
export { askToImport, importOpened } from './import';

const quoted = ({ chain }: Preset): string => `“${chain.name}”`;

/** A chain takes the place of the one at hand, and an effect joins it. */
export async function openPreset(preset: SavedPreset): Promise<void> {
  // With ids of its own, since the same preset may be in the chain already.
  const copy = await withKeptEffectsConverted(fromStored(toStored(preset.chain)));
  if (preset.isUntried) {
    distrust(copy);
    void whenTrusted(copy).then(() => markTried(preset));
  }
  if (!effectOf(preset)) return showChain({ chain: copy, warnings: [] }, 'preset');
  panel.value = 'chain';
  insertCards(copy.items, selectedIds.peek());
}

export function askToSave(preset: Preset): void {
  dialog.value = () => <PresetDialog preset={preset} done={save} />;
}

export function askToChange(preset: SavedPreset): void {
  const done = ({ chain: { name }, device }: Preset): Promise<unknown> =>
    changePreset(preset, (now) => ({ ...now, chain: { ...now.chain, name }, device })).catch(
      reportAs(`${quoted(preset)} could not be changed.`),
    );
  dialog.value = () => <PresetDialog preset={preset} ownId={preset.id} done={done} />;
}

async function save(preset: Preset, replaced?: SavedPreset): Promise<void> {
  const { name } = preset.chain;
  if (!effectOf(preset) && chain.peek().name !== name) edit((chain) => ({ ...chain, name }));
  try {
    if (replaced) return await replace(replaced, preset);
    const [added = preset] = await addPresets([preset]);
    inform(`${quoted(added)} is saved among your presets.`);
  } catch (error) {
    notify({
      kind: 'error',
      text: `${quoted(preset)} could not be saved on this device. ${messageOf(error)}`,
      actions: [{ label: 'Save as a file', run: () => exportPreset(preset) }],
    });
  }
}

async function replace(replaced: SavedPreset, { chain, device }: Preset): Promise<void> {
  const before = await changePreset(replaced, (now) => ({ ...now, chain, device }));
  await offerUndo(before, 'replaced', () => changePreset(before, () => before));
}

export async function deletePreset(preset: SavedPreset): Promise<void> {
  await removePreset(preset).then(
    () => offerUndo(preset, 'deleted', () => addPresets([preset])),
    reportAs(`${quoted(preset)} could not be deleted.`),
  );
}

/** The preset also joins the earlier chains, where it outlasts the notice. */
async function offerUndo(preset: Preset, what: string, undo: () => Promise<unknown>): Promise<void> {
  await setAside({ chain: preset.chain, uiStates: [] });
  const run = (): unknown => undo().catch(reportAs(`${quoted(preset)} could not be brought back.`));
  notify({ kind: 'info', text: `${quoted(preset)} was ${what}.`, actions: [{ label: 'Undo that', run }] });
}

export function exportPreset({ chain, isEffect }: Preset): Promise<void> {
  return saveWithAudio(chain.name || 'Chain', [chain], (assets) => toPresetFile(chain, assets, isEffect)).catch(
    reportAs('The file cannot be saved.'),
  );
}

export function exportAll(): Promise<void> {
  const presets = savedPresets.peek();
  const chains = presets.map(({ chain }) => chain);
  return saveWithAudio('Tonepath presets', chains, (assets) => toCollectionFile(presets, assets)).catch(
    reportAs('The file cannot be saved.'),
  );
}

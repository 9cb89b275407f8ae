import { effectOf } from '@/formats/preset';
import { chain } from '@/ui/state/chain';
import { askToSaveChain, saveChainFile, savedPresets, withPresets } from '@/ui/state/presets';
import { showQrCode } from '@/ui/state/share';
import type { CommandSet } from '../command';
import { typeAheadInto } from '../type-ahead';

const enabled = (): boolean => chain.value.items.length > 0;

export default {
  title: 'Presets',
  commands: () => [
    { name: 'Save the chain as a preset', keys: ['Mod+S'], enabled, run: () => typeAheadInto(askToSaveChain()) },
    { name: 'Save the chain as a file', enabled, run: saveChainFile },
    { name: 'Show a QR code', detail: 'A link to the chain', run: showQrCode },
    { name: 'Import presets', run: () => withPresets(({ askToImport }) => askToImport()) },
    {
      name: 'Export all presets',
      enabled: () => savedPresets.value.length > 0,
      run: () => withPresets(({ exportAll }) => exportAll()),
    },
    { name: 'Back up everything', run: () => withPresets(({ backUp }) => backUp()) },
    ...savedPresets.value.map((preset) => ({
      name: `${effectOf(preset) ? 'Add' : 'Open'} ${preset.chain.name}`,
      detail: 'Your preset',
      run: () => withPresets(({ openPreset }) => openPreset(preset)),
    })),
  ],
} satisfies CommandSet;

import { FolderOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { DataParam, KeptFile, ParamRef } from '@/plugin';
import { Button, useHost, useParam } from '@/ui/kit';

export function SamplePicker({ param }: { readonly param: ParamRef<DataParam<KeptFile | null>> }): JSX.Element {
  const host = useHost();
  const { value: kept, set, info } = useParam(param);
  const picker = useRef<HTMLInputElement>(null);
  const [isLoading, setLoading] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  const choose = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.item(0);
    input.value = '';
    if (!file) return;
    setLoading(true);
    try {
      set({ id: await host.importAsset(file), name: file.name });
      setRefusal(undefined);
    } catch (error) {
      setRefusal(`${file.name}: ${error instanceof Error ? error.message : String(error)}`);
    } finally {
      setLoading(false);
    }
  };
  return (
    <>
      <div class="control rack-sample">
        <span class="control-label">{info.label}</span>
        <Button icon={FolderOpen} title={kept?.name} disabled={isLoading} onClick={() => picker.current?.click()}>
          {isLoading ? 'Reading…' : (kept?.name ?? 'Choose file')}
        </Button>
        <input
          ref={picker}
          type="file"
          accept="audio/*"
          hidden
          onChange={({ currentTarget }) => choose(currentTarget)}
        />
      </div>
      {refusal && (
        <p class="full-row warning" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}

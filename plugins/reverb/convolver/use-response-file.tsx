import { useState } from 'preact/hooks';
import type { Param } from '@/plugin';
import { useEditor, useHost } from '@/ui/kit';
import { AS_RECORDED, params } from './plugin';
import { checkResponse, isReverberant } from './response';

const { refs } = params;
const AS_REVERB = { wet: refs.wet.info.default, dry: refs.dry.info.default, normalize: true };
const UNSHAPED = { preDelay: 0, decay: 100, length: 100, skipDirect: false };

interface ResponseFileActions {
  choose(file: File): Promise<void>;
  remove(): void;
  readonly isLoading: boolean;
  /** Why the last file was refused. What was playing goes on. */
  readonly refusal: string | undefined;
}

/**
 * A correction filter must be heard alone and unchanged, and a room mixed in. So a file of the other kind than the
 * mix is set for brings its own mix; among files of one kind, the listener's settings stay.
 */
export function useResponseFile(): ResponseFileActions {
  const host = useHost();
  const editor = useEditor();
  const [isLoading, setLoading] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  const use = (file: { id: string; name: string } | null, isRoom: boolean): void => {
    const { dry, normalize, file: previous } = params.read(host.stored.peek());
    const wasRoom = !previous || normalize || dry !== AS_RECORDED.dry;
    const isSameFile = file !== null && file.id === previous?.id;
    const mix = isRoom ? AS_REVERB : { ...AS_RECORDED, ...UNSHAPED };
    editor.together(() => {
      editor.set(refs.file, file);
      if (isRoom === wasRoom || isSameFile) return;
      for (const [name, value] of Object.entries(mix)) editor.set<Param>(refs[name as keyof typeof mix], value);
    });
    setRefusal(undefined);
  };

  const choose = async (file: File): Promise<void> => {
    setLoading(true);
    try {
      const id = await host.importAsset(file);
      const response = await host.readAsset(id);
      if (!response) throw new Error('It could not be kept on this device.');
      checkResponse(response);
      use({ id, name: file.name }, isReverberant(response));
    } catch (error) {
      setRefusal(`${file.name}: ${error instanceof Error ? error.message : String(error)}`);
    } finally {
      setLoading(false);
    }
  };

  return { choose, remove: () => use(null, true), isLoading, refusal };
}

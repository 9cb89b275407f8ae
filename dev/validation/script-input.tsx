import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from '@/ui/controls/button';
import { startRun } from './page/run';
import { scriptCandidates } from './script-candidates';

function checkChosen({ currentTarget }: Event): void {
  const input = currentTarget as HTMLInputElement;
  const files = [...(input.files ?? [])];
  // So that the same file can be chosen again once it is mended.
  input.value = '';
  if (files.length > 0) startRun(scriptCandidates(files));
}

export function ScriptInput(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <div class="row">
      <span class="muted">Checking a script runs its code.</span>
      <input
        ref={input}
        type="file"
        accept=".js,.css"
        multiple
        hidden
        aria-label="Script plugins"
        onChange={checkChosen}
      />
      <Button onClick={() => input.current?.click()}>Check script files…</Button>
    </div>
  );
}

import './dialogs.css';
import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { installedScripts } from '../state/scripts';
import { uninstall } from './installed';

export default function ManageDialog(): JSX.Element {
  return (
    <Dialog title="Script plugins">
      <p class="muted">
        To install or update one, drop its .js file on Tonepath. A chain that uses a removed plugin keeps its settings.
      </p>
      {installedScripts.value.map(({ name, fileName, css }) => (
        <div key={name} class="row">
          <span class="list-text">
            <span class="one-line">{name}</span>
            <span class="one-line muted">{css ? `${fileName}, with a stylesheet` : fileName}</span>
          </span>
          <IconButton icon={Trash2} label={`Uninstall ${name}`} onClick={() => uninstall(name)} />
        </div>
      ))}
      {installedScripts.value.length === 0 && <p>None is installed.</p>}
    </Dialog>
  );
}

import {
  AppWindow,
  CircleHelp,
  ClipboardPaste,
  Download,
  FileDown,
  FileMusic,
  FolderOpen,
  Link,
  Mic,
  Settings,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { Button, IconButton } from '../controls/button';
import { Menu, MenuItem } from '../controls/menu';
import { listenToTab } from '../state/audio';
import { fromFiles } from '../state/gather-files';
import { openDialog } from '../state/layout';
import { fileInputs, pickFiles, takeFiles } from '../state/pick-files';
import { copyLink } from '../state/share';
import { install } from '../state/updates';
import { Logo } from './logo';

function takeChosen({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  void takeFiles(fromFiles(currentTarget.files ?? []));
  // Otherwise choosing the same file again would do nothing.
  currentTarget.value = '';
}

export function TopBar(): JSX.Element {
  return (
    <header class="top-bar">
      <input ref={fileInputs.files} type="file" multiple hidden aria-label="Files to open" onChange={takeChosen} />
      <input
        ref={fileInputs.folder}
        type="file"
        hidden
        aria-label="Folder to open"
        onChange={takeChosen}
        {...{ webkitdirectory: true }}
      />
      <h1>
        <Logo size={24} />
        Tonepath
      </h1>
      {install.value && <IconButton icon={Download} label="Install the app" onClick={install.value} />}
      <Menu icon={FolderOpen} label="Open" text="Open">
        <MenuItem icon={FileMusic} onClick={() => pickFiles('files')}>
          Music, presets, EQ files or plugins
        </MenuItem>
        <MenuItem icon={FolderOpen} onClick={() => pickFiles('folder')}>
          A folder
        </MenuItem>
        <MenuItem icon={ClipboardPaste} onClick={() => openDialog(import('../dialogs/paste'))}>
          A link or pasted text
        </MenuItem>
        <hr />
        <MenuItem icon={Mic} onClick={() => openDialog(import('../dialogs/input-device'))}>
          An input device
        </MenuItem>
        <MenuItem icon={AppWindow} onClick={listenToTab}>
          Another browser tab
        </MenuItem>
      </Menu>
      <IconButton icon={FileDown} label="Export audio" onClick={() => openDialog(import('../dialogs/export'))} />
      <Button icon={Link} title="Copy a link to this chain" onClick={copyLink}>
        Share
      </Button>
      <a
        class="icon-button not-on-phone"
        href="./help/guide.html"
        target="_blank"
        rel="noopener"
        aria-label="Help"
        title="Help"
      >
        <CircleHelp size={17} />
      </a>
      <IconButton icon={Settings} label="Settings" onClick={() => openDialog(import('../dialogs/settings'))} />
    </header>
  );
}

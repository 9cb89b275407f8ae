import type { JSX } from 'preact';
import { Dialog } from '../controls/dialog';
import type { Command } from './command';
import { KeyCaps } from './key-caps';
import { commandSets } from './registry';
import './commands.css';

type Shortcut = Pick<Command, 'name' | 'keys'>;

/** Keys that belong to a control, and so are no commands. */
const OF_CONTROLS: Readonly<Record<string, readonly Shortcut[]>> = {
  'On a card’s handle': [
    { name: 'Move the card', keys: ['ArrowUp', 'ArrowDown'] },
    { name: 'Select it', keys: ['Space'] },
    { name: 'Select up or down from it', keys: ['Shift+ArrowUp', 'Shift+ArrowDown'] },
  ],
  'On a slider': [
    { name: 'Step; finely with Shift', keys: ['ArrowUp', 'ArrowDown'] },
    { name: 'Type a value', keys: ['Enter'] },
    { name: 'Reset', keys: ['Delete'] },
  ],
};

export default function Shortcuts(): JSX.Element {
  const sections = [
    ...commandSets.map(({ title, commands }) => [title, commands().filter(({ keys }) => keys)] as const),
    ...Object.entries(OF_CONTROLS),
  ].filter(([, shortcuts]) => shortcuts.length > 0);
  return (
    <Dialog title="Keyboard shortcuts">
      <div class="shortcuts">
        {sections.map(([title, shortcuts]) => (
          <div key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(({ name, keys = [] }) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>
                    {keys.map((one) => (
                      <KeyCaps key={one} keys={one} />
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </Dialog>
  );
}

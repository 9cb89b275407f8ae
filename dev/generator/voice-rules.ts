import { RESERVED_CONTROLLERS } from '@/dsp/midi-codes';
import type { Descriptor } from './descriptor';

/** The controller number of each parameter that has one. Throws if two share a number. */
export function controllersOf({ params }: Descriptor): Record<string, number> {
  const names = new Map<number, string>();
  for (const [name, { controller }] of Object.entries(params)) {
    if (typeof controller !== 'number') continue;
    const other = names.get(controller);
    if (other) throw new Error(`Controller ${controller} is used twice, by "${other}" and "${name}".`);
    if (RESERVED_CONTROLLERS.includes(controller)) {
      throw new Error(
        `"${name}" cannot have controller ${controller}. These are reserved: ${RESERVED_CONTROLLERS.join(', ')}.`,
      );
    }
    names.set(controller, name);
  }
  return Object.fromEntries([...names].map(([controller, name]) => [name, controller]));
}

/** Throws for what only a voice may have, or a voice may not. */
export function checkVoiceFields({ voice, notes, params }: Descriptor): void {
  const fields = Object.entries(params);
  if (voice === 'drum' && !notes) throw new Error('A drum needs "notes": the note numbers that it answers.');
  if (voice !== 'drum' && notes) throw new Error('Only a drum has "notes". Give "voice": "drum".');
  const [nested] = fields.find(([, field]) => field.params) ?? [];
  if (voice && nested) throw new Error(`"${nested}" holds other parameters, and a voice has no groups or lists.`);
  const [controlled] = fields.find(([, field]) => 'controller' in field) ?? [];
  if (!voice && controlled)
    throw new Error(`"${controlled}" has a controller, which only a voice's parameter can have.`);
}

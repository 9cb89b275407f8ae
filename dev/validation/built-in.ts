import { allEffects, newChain, newEffect } from '@/chain';
import { fromLink, toLink } from '@/formats/link';
import { type AnyPlugin, type JsonObject, ParamTable, type Preparation } from '@/plugin';
import { knobsOf } from './knobs';
import type { Subject } from './subject';

/** An effect with a parameter table and a processor class. It is held to every check. */
export function builtInSubject(plugin: AnyPlugin): Subject {
  const table = plugin.params instanceof ParamTable ? plugin.params : new ParamTable({});
  const presets = Object.entries(plugin.presets ?? {});
  return {
    name: plugin.name,
    plugin: Object.create(plugin, { preparation: { value: plugin.preparation && remembering(plugin.preparation) } }),
    defaults: {},
    presets: presets.map(([name, settings]) => ({
      name: `the preset "${name}"`,
      params: table.write(settings as JsonObject),
    })),
    knobs: knobsOf(table),
    contractProblems: () => contractProblems(plugin),
    reopen: (params) => throughLink(plugin.key, params),
    promises: () => true,
  };
}

function contractProblems(plugin: AnyPlugin): string[] {
  const problems = (['key', 'name', 'description'] as const)
    .filter((field) => typeof plugin[field] !== 'string' || plugin[field] === '')
    .map((field) => `It has no ${field}.`);
  if (!(plugin.params instanceof ParamTable)) problems.push('Its params must come from defineParams.');
  if (typeof plugin.Processor !== 'function') problems.push('It has no Processor class.');
  return problems;
}

function throughLink(key: string, params: JsonObject): JsonObject {
  return allEffects(fromLink(toLink(newChain([newEffect(key, { params })]), '')))[0].params;
}

/** The checks start hundreds of processors, mostly with the same few preparations. */
function remembering(preparation: Preparation): Preparation {
  const outputs = new Map<string, unknown>();
  return {
    inputOf: (values) => preparation.inputOf(values),
    run(input, context) {
      const key = `${context.sampleRate} ${JSON.stringify(input)}`;
      if (!outputs.has(key)) outputs.set(key, preparation.run(input, context));
      return structuredClone(outputs.get(key));
    },
  };
}

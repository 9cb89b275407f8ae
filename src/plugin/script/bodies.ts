// The strings that scripts give to `registerProcessor`. A slot names its body by number, so that no code travels with
// a change of parameters.

import { importExpression } from './import-code';
import { type BodyFactory, compiledBodies } from './processor';

const bodies: string[] = [];

export function bodyIdOf(body: string): number {
  if (!bodies.includes(body)) bodies.push(body);
  return bodies.indexOf(body);
}

/**
 * Hands `load` the text of a `BodyFactory`: that of the body or, if it does not compile, one that throws the reason.
 * Bodies redeclare `sampleRate` and even their arguments, hence the outer function and the inner block.
 */
export async function loadBody<Result>(id: number, load: (expression: string) => Promise<Result>): Promise<Result> {
  try {
    return await load(`(sampleRate, port) => function (context, data, parameters, time) {{${bodies[id]}\n}}`);
  } catch (error) {
    const reason = `Its processor does not compile: ${(error as Error).message}`;
    return load(`() => { throw new Error(${JSON.stringify(reason)}); }`);
  }
}

/** Makes a body ready to run on this thread. */
export async function compileBody(id: number): Promise<void> {
  if (!compiledBodies.has(id)) compiledBodies.set(id, await loadBody(id, importExpression<BodyFactory>));
}

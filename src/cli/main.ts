#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { MAX_SAMPLE_RATE, MIN_SAMPLE_RATE } from '@/dsp/limits';
import { bench } from './bench';
import { messageOf } from './errors';
import { list } from './list';
import { render } from './render';
import { DEFAULT_PORT, serve } from './serve';

const MAX_TAIL_SECONDS = 600;
const CHAIN_HELP = 'a Tonepath or EffeTune preset or link, or an EQ text file';
// The command is built into build/, beside dist/.
const SITE = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));

function numberBetween(min: number, max: number, kind: 'whole number' | 'number'): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (value >= min && value <= max && (kind === 'number' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${kind} from ${min} to ${max}.`);
  };
}

const parseRate = numberBetween(MIN_SAMPLE_RATE, MAX_SAMPLE_RATE, 'whole number');

const program = new Command('tonepath')
  .description('Play your music through a chain of effects.')
  .version(import.meta.env.VERSION)
  .configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) });

program
  .command('serve', { isDefault: true })
  .description('serve the app on 127.0.0.1 and print its address')
  .option('--port <n>', `0 takes any free port (default: ${DEFAULT_PORT})`, numberBetween(0, 65_535, 'whole number'))
  .allowExcessArguments()
  .action(({ port }, { args }) => {
    // As the default command, this one also gets the misspelt names of the others.
    if (args.length > 0) throw new Error(`There is no command "${args[0]}". See "tonepath --help".`);
    return serve(SITE, port);
  });

program
  .command('render')
  .description('run an audio file through a chain')
  .argument('<in>', 'WAV, AIFF, FLAC, MP3, AAC, ALAC, Ogg Vorbis, Opus, WebM or MIDI')
  .argument('<out>', 'a name that ends in .wav, .flac, .mp3 or .opus')
  .option('--chain <file|link>', CHAIN_HELP)
  .addOption(
    new Option('--format <format>', 'f32 for WAV and s24 for FLAC unless given').choices(['s16', 's24', 'f32']),
  )
  .option('--rate <hz>', "the sample rate of the chain and the output (default: the input's)", parseRate)
  .option('--tail <seconds>', 'time to add for reverb and echoes', numberBetween(0, MAX_TAIL_SECONDS, 'number'), 0)
  .option('--json', 'print the report as JSON')
  .action(render);

program
  .command('bench')
  .description('time a chain on stereo noise')
  .requiredOption('--chain <file|link>', CHAIN_HELP)
  .option('--rate <hz>', 'the sample rate', parseRate, 48_000)
  .option('--json', 'print the result as JSON')
  .action(bench);

program
  .command('list')
  .description('list the effects, with category and parameters')
  .option('--json', 'print the list as JSON')
  .action(list);

program.parseAsync().catch((error) => {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 1;
});

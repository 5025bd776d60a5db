#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { optionName } from '../core/options';
import { FORMAT_IDS } from '../formats/problems';
import { en } from '../i18n/en';
import { cli } from '../i18n/en/cli';
import { SETTING_KEYS, SETTINGS } from '../solvers/settings';
import { fieldWords } from '../text/describe';
import { messageOf } from '../workers/handle';
import { check } from './check';
import { info } from './info';
import { UsageError, warn } from './output';
import type { serve } from './serve';
import { solve } from './solve';

const { help } = cli;

const program = new Command('setcover-lab')
  .description(help.serve)
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .option('--port <N>', help.port)
  .option('--no-open', help.noOpen)
  .allowExcessArguments()
  .action(async (options: Parameters<typeof serve>[0], { args }: Command) => {
    if (args.length > 0) throw new UsageError(cli.unknownCommand(args[0]));
    // Imported late: the server's libraries would double what the other commands load.
    return (await import('./serve')).serve(options);
  });

const fileCommand = (name: 'info' | 'check' | 'solve') =>
  program
    .command(name)
    .description(help[name])
    .argument('<file>')
    .allowExcessArguments(false)
    .option('--format <F>', help.format(FORMAT_IDS))
    .option('--entry <name>', help.entry)
    .option('--radius <R>', help.radius)
    .option('--json', help.json);

fileCommand('info').action(info);
fileCommand('check')
  .option('--columns <list>', help.columns, (list, earlier?: string) =>
    earlier ? `${earlier},${list}` : list,
  )
  .option('--solution <file>', help.solution)
  .option('--from-zero', help.fromZero)
  .action(check);
const solveCommand = fileCommand('solve').action(solve);
for (const key of SETTING_KEYS)
  solveCommand.option(`--${optionName(key)} <value>`, help.setting(fieldWords(en, key).help, SETTINGS[key]));
solveCommand.option('--threads <N>', help.threads);

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) warn(cli.error(messageOf(error)));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

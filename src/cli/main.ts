import { FileFault } from '../../core/file-fault.ts';
import { COMMAND_MESSAGES as MESSAGES, HELP } from '../dutch/command-line.ts';
import { wordFileFault } from '../dutch/files.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { CommandError } from './command.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';

const COMMANDS = { serve, run, check, build };

function messageOf(error: unknown): string {
  if (error instanceof CommandError) return error.message;
  if (error instanceof FileFault) return wordFileFault(error);
  const { code, path = '' } = error as NodeJS.ErrnoException;
  if (code?.startsWith('E') && !code.startsWith('ERR_')) return MESSAGES.cannotOpen(path, code);
  throw error;
}

async function main(args: string[]): Promise<number> {
  const name = Object.hasOwn(COMMANDS, args[0]) ? (args[0] as keyof typeof COMMANDS) : undefined;
  if (args.includes('--help') || args.includes('-h')) {
    console.log(HELP[name ?? 'general']);
    return 0;
  }
  try {
    return await COMMANDS[name ?? 'serve'](name ? args.slice(1) : args);
  } catch (error) {
    console.error(messageOf(error));
    return 1;
  }
}

process.exitCode = await main(process.argv.slice(2));

import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { COMMAND_MESSAGES as MESSAGES } from '../dutch/command-line.ts';

/** Ends a command with its Dutch message and exit code 1. */
export class CommandError extends Error {}

export interface Arguments {
  readonly values: Readonly<Record<string, string | boolean | undefined>>;
  readonly positionals: readonly string[];
}

/** A folder of the built package. This file lies two folders deep, both as source and once built. */
export const builtFolder = (name: string): string =>
  fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));

export function readArguments(args: string[], options: ParseArgsConfig['options']): Arguments {
  try {
    return parseArgs({ args, options, allowPositionals: true }) as Arguments;
  } catch (error) {
    throw new CommandError(MESSAGES.badArguments(/--?[\w-]+/.exec(String(error).split(': ')[1])?.[0] ?? ''));
  }
}

export function numberOption(name: string, text: string, most: number): number {
  const value = Number(text.replace(',', '.'));
  if (!(value >= 0 && value <= most)) throw new CommandError(MESSAGES.needsNumber(name, most));
  return value;
}

export function existing(path: string | undefined, what: string): string {
  if (path === undefined) throw new CommandError(MESSAGES.missing(what));
  if (!existsSync(path)) throw new CommandError(MESSAGES.notFound(path));
  return path;
}

export function existingFolder(path: string | undefined): string {
  const folder = existing(path, 'een map');
  if (!statSync(folder).isDirectory()) throw new CommandError(MESSAGES.notAFolder(folder));
  return folder;
}

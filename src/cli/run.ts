import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Session } from '../../core/debug/session.ts';
import { hex } from '../../core/hex.ts';
import type { Machine } from '../../core/machines/machine.ts';
import { COMMAND_MESSAGES as MESSAGES } from '../dutch/command-line.ts';
import { wordDiagnostic } from '../dutch/diagnostics.ts';
import { NOTEBOOK_MESSAGES } from '../dutch/notebook.ts';
import type { MachineKit } from '../machines/kit.ts';
import { MACHINES } from '../machines/list.ts';
import { started } from '../machines/started.ts';
import { failureOf } from '../notebook/check.ts';
import { OPTION_KEYS, readMachine } from '../notebook/format/choices.ts';
import { decodeText } from '../notebook/format/decode-text.ts';
import { Settings } from '../notebook/format/settings.ts';
import type { Language, MachineChoice, Problem } from '../notebook/notebook.ts';
import { loadTranslator } from '../notebook/translators/translator.ts';
import { CommandError, existing, numberOption, readArguments, type Arguments } from './command.ts';

const USUAL_SECONDS = 60;
const MOST_SECONDS = 86_400;
const MOST_MEGABYTES = 8;
const SLICE_SECONDS = 0.1;
const MACHINE_KEYS = ['machine', ...OPTION_KEYS];

interface Job {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly choice: MachineChoice;
  readonly kit: MachineKit;
  readonly machine: Machine;
  readonly typed: string;
  readonly seconds: number;
}

interface Outcome {
  readonly isAtRest: boolean;
  readonly failure: string | undefined;
}

function readBytes(file: string): Uint8Array {
  if (statSync(file).size > MOST_MEGABYTES * 2 ** 20)
    throw new CommandError(MESSAGES.tooLarge(file, MOST_MEGABYTES));
  return new Uint8Array(readFileSync(file));
}

function chooseMachine({ values }: Arguments): MachineChoice {
  const problems: Problem[] = [];
  const given = MACHINE_KEYS.filter((key) => key in values).map((key): [string, string] => [
    key,
    String(values[key]),
  ]);
  const settings = Settings.fromTexts(given, 0, problems);
  const choice = readMachine(settings);
  if (!choice) throw new CommandError(MESSAGES.missing('met --machine een machine'));
  settings.finish();
  if (problems.length > 0) throw new CommandError(problems[0].message);
  return choice;
}

/** A `.bas` that starts with FF holds tokens, unless that is half the mark of UTF-16. */
function languageOf(file: string, bytes: Uint8Array): Language | undefined {
  if (/\.(asm|s|z8a)$/i.test(file)) return 'z80';
  const holdsTokens = bytes[0] === 0xff && bytes[1] !== 0xfe;
  return /\.(bas|txt)$/i.test(file) && !holdsTokens ? 'basic' : undefined;
}

async function runText(
  { file, bytes, choice, kit, machine, typed, seconds }: Job,
  language: Language,
): Promise<Outcome> {
  if (language === 'basic' && !MACHINES[choice.model].hasBasic)
    throw new CommandError(NOTEBOOK_MESSAGES.noBasic());
  const decoded = decodeText(bytes);
  if (decoded.problem !== undefined) throw new CommandError(`${file}: ${decoded.problem}`);
  if (decoded.text.trim() === '') throw new CommandError(MESSAGES.emptyFile(file));
  const translate = await loadTranslator(language);
  const { program, diagnostics } = translate(
    { machine: choice, typed, interrupts: true },
    decoded.text,
    [],
    kit,
  );
  if (diagnostics.length > 0) {
    throw new CommandError(
      diagnostics.map((fault) => `${file}:${fault.line}: ${wordDiagnostic(fault)}`).join('\n'),
    );
  }
  const session = new Session(machine, program, { fresh: true, record: false });
  let isAtRest = false;
  for (let passed = 0; passed < seconds && !isAtRest; passed += SLICE_SECONDS) {
    isAtRest = session.run(Math.min(SLICE_SECONDS, seconds - passed)) !== 'time';
  }
  return { isAtRest, failure: failureOf(machine, session.ending) };
}

function runImage({ file, bytes, machine, typed, seconds }: Job): Outcome {
  if (!machine.openFile) throw new CommandError(MESSAGES.cannotRun(file));
  started(machine);
  machine.openFile(basename(file), bytes);
  machine.type(typed);
  const isAtRest = machine.runUntilIdle(seconds) || machine.fault !== undefined;
  const ending = machine.fault
    ? ({ reason: 'unansweredRom', address: machine.fault.address } as const)
    : undefined;
  return { isAtRest, failure: failureOf(machine, ending ?? { reason: 'prompt' }) };
}

/** The screen, or of a machine that has none the registers. */
function printout(machine: Machine): string {
  const rows = machine.screenText().map((row) => row.trimEnd());
  if (rows.length > 0) return rows.join('\n').trimEnd();
  const pairs = ['af', 'bc', 'de', 'hl', 'ix', 'iy', 'sp', 'pc'] as const;
  return pairs.map((pair) => `${pair.toUpperCase()}=${hex(machine.cpu[pair], 4)}`).join(' ');
}

export async function run(args: string[]): Promise<number> {
  const keys = [...MACHINE_KEYS, 'type', 'seconds', 'rom'];
  const parsed = readArguments(
    args,
    Object.fromEntries(keys.map((key) => [key, { type: key === 'fast' ? 'boolean' : 'string' }])),
  );
  const { values, positionals } = parsed;
  const file = existing(positionals[0], 'een bestand');
  const choice = chooseMachine(parsed);
  const kit = await MACHINES[choice.model].load();
  const rom = typeof values.rom === 'string' ? readBytes(existing(values.rom, 'een ROM')) : undefined;
  const job: Job = {
    file,
    choice,
    kit,
    bytes: readBytes(file),
    machine: kit.create({ ...choice.options, rom }),
    typed: String(values.type ?? '').replaceAll('\\n', '\n'),
    seconds: numberOption('--seconds', String(values.seconds ?? USUAL_SECONDS), MOST_SECONDS),
  };
  const language = languageOf(file, job.bytes);
  const { isAtRest, failure } = language ? await runText(job, language) : runImage(job);
  console.log(printout(job.machine));
  if (failure) console.error(`${file}: ${failure}`);
  else if (!isAtRest) console.error(MESSAGES.outOfTime(job.seconds));
  return failure ? 1 : 0;
}

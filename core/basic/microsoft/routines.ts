import type { Routine } from '../../z80/firmware.ts';
import type { Entries, Operation } from './dialect.ts';
import { fail } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { LINE_HEADER } from './memory/program.ts';
import { COLON } from './text/lexicon.ts';

export interface InterpreterHost {
  readonly interpreter: Interpreter;
}

/** A trap whose body may raise BASIC's errors, and may start, serve or resume operations. */
export function basicRoutine(name: string, body: Operation, internal = false): Routine<InterpreterHost> {
  return { name, internal, run: ({ interpreter }) => interpreter.step(body) };
}

function nextStatement(basic: Interpreter): void {
  if (basic.dialect.needsAttention(basic)) basic.start('betweenStatements');
  else beginStatement(basic);
}

function beginStatement(basic: Interpreter): void {
  const { memory, cpu } = basic;
  const text = cpu.hl;
  basic.setWord('statementText', text);
  basic.setWord('statementStack', cpu.sp);
  const separator = memory.read(text);
  if (separator === COLON) return basic.startStatement(text + 1);
  if (separator !== 0) fail('syntax');
  if (memory.readWord(text + 1) === 0) return endOfText(basic);
  const line = memory.readWord(text + 3);
  basic.setWord('line', line);
  basic.startStatement(text + 1 + LINE_HEADER);
  if (basic.byte('trace') !== 0) basic.print(`[${line}]`);
}

function endOfText(basic: Interpreter): void {
  if (basic.line !== undefined && basic.byte('inHandler') !== 0) fail('noResume');
  basic.start('end');
}

function usrReturn({ cpu, host }: Interpreter): void {
  cpu.hl = cpu.pop();
  host.ret();
}

export function warmStart(basic: Interpreter): void {
  basic.dropExpressions();
  basic.frames.reset();
  basic.cpu.pop();
  basic.start('ready');
}

export const RESUME_ROUTINE = basicRoutine('basicContinues', (basic) => basic.resume(), true);

/** The routines that a dialect installs at its `entries`. */
export function engineRoutines(entries: Entries): [number, Routine<InterpreterHost>][] {
  return [
    [entries.nextStatement, basicRoutine('nextStatement', nextStatement, true)],
    [entries.beginStatement, basicRoutine('basicStatement', beginStatement, true)],
    [
      entries.innerStatement,
      basicRoutine('basicStatement', (basic) => basic.startStatement(basic.cpu.hl + 1), true),
    ],
    [entries.resume, RESUME_ROUTINE],
    [entries.usrReturn, basicRoutine('usrReturn', usrReturn, true)],
    [entries.warmStart, basicRoutine('warmStart', warmStart)],
  ];
}

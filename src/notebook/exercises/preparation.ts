import type { Preparation, Program } from '../../../core/debug/program.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import { EXPRESSION_MESSAGES } from '../../dutch/expressions.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { ExpressionError, parseExpression, type Expression } from '../expressions/parse.ts';
import { bankAt, FLAG_MASKS } from '../expressions/readings.ts';
import { asNumber } from '../expressions/value.ts';
import type { Input, Trial } from './exercise.ts';

/**
 * What the registers hold that a trial leaves open. Each bit is 0 in one filling and 1 in the other, so no program
 * passes by what happens to be there. IY and HL' are left alone: a firmware may count on them.
 */
export const FILLINGS = [
  { a: 0x5b, f: 0x00, b: 0x6d, c: 0x93, d: 0x2e, e: 0xc7, h: 0x3a, l: 0xb5, ix: 0x29d6, af_: 0x4eff },
  { a: 0xa4, f: 0xff, b: 0x92, c: 0x6c, d: 0xd1, e: 0x38, h: 0xc5, l: 0x4a, ix: 0xd629, af_: 0xb100 },
] as const;

type MemoryEntry = NonNullable<Preparation['memory']>[number];

export function assembliesOf(program: Program): Assembly[] {
  return [...(program.language === 'z80' ? [program.assembly] : []), ...(program.libraries ?? [])];
}

/** Turns a trial's inputs into numbers for one program, whose labels lie where they lie. */
class Inputs {
  constructor(
    private readonly assemblies: readonly Assembly[],
    private readonly machine: Machine,
  ) {}

  registers(inputs: readonly Input[], filling: number): Record<string, number> {
    const registers: Record<string, number> = { ...FILLINGS[filling] };
    for (const input of inputs) {
      if (input.kind !== 'register') continue;
      const { name } = input;
      const value = this.number(parseExpression(input.value));
      const mask = FLAG_MASKS[name];
      if (mask) registers.f = value ? registers.f | mask : registers.f & ~mask;
      else if (name.length === 1 || name.startsWith('i')) registers[name] = value;
      else Object.assign(registers, { [name[0]]: (value >> 8) & 0xff, [name[1]]: value & 0xff });
    }
    return registers;
  }

  memory({ place, values }: Input & { kind: 'memory' }): MemoryEntry {
    const expression = parseExpression(place);
    const { name, args } = expression.kind === 'name' ? expression : { name: '', args: [] };
    const bytes = values.flatMap((value) => {
      if (typeof value === 'string') return this.codesOf(value);
      return name === 'woord' ? [value & 0xff, (value >> 8) & 0xff] : [value & 0xff];
    });
    if (args.length === 0) return { address: this.number(expression), bytes };
    const [first, second] = args.map((arg) => this.number(arg));
    if (name === 'byte' || name === 'woord') return { address: first, bytes };
    if (name === 'bank') {
      const { physical } = bankAt(this.machine, first, asNumber(second));
      const bank = this.machine.banking().banks.findIndex((each) => each.physical === physical);
      return { bank, address: second, bytes };
    }
    const size = this.machine.description.spaces[name];
    if (typeof size !== 'number') throw new ExpressionError(EXPRESSION_MESSAGES.noSpace(name));
    if (first < 0 || first + bytes.length > size)
      throw new ExpressionError(EXPRESSION_MESSAGES.outsideSpace(name));
    return { space: name, address: first, bytes };
  }

  private number(expression: Expression): number {
    const value = evaluate(expression, { self: { assemblies: this.assemblies } });
    return typeof value === 'string' && value.length === 1 ? this.codesOf(value)[0] : asNumber(value);
  }

  private codesOf(text: string): number[] {
    return [...text].map((character) => {
      const ascii = character.charCodeAt(0);
      const code = ascii < 0x80 ? ascii : this.machine.description.codeOf(character);
      if (code === undefined) throw new ExpressionError(EXPRESSION_MESSAGES.unknownCharacter(character));
      return code;
    });
  }
}

/** The program with one trial's inputs. Throws an ExpressionError. */
export function prepare(program: Program, trial: Trial, filling: number, machine: Machine): Program {
  const inputs = new Inputs(assembliesOf(program), machine);
  const memory = trial.inputs.filter((input) => input.kind === 'memory').map((input) => inputs.memory(input));
  const { typed } = trial;
  if (program.language === 'basic')
    return { ...program, listing: `${program.listing}\n${trial.lines}`, memory, typed };
  return { ...program, registers: inputs.registers(trial.inputs, filling), memory, typed };
}

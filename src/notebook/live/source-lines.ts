import type { Breakpoint } from '../../../core/debug/program.ts';
import type { Compiled } from '../compile.ts';

/** Between the lines of a cell's text, counted from 1, and the places in its machine. */

export function lineOfAddress(compiled: Compiled, address: number): number | undefined {
  return compiled.lines.find((line) => address >= line.address && address < line.address + line.bytes.length)
    ?.line;
}

const basicNumberOf = (text: string | undefined): number => parseInt(text ?? '', 10);

export function lineOfBasicNumber({ source }: Compiled, number: number | undefined): number | undefined {
  return source.split('\n').findLastIndex((text) => basicNumberOf(text) === number) + 1 || undefined;
}

/** On a line without bytes, such as a label, the breakpoint goes to the next instruction. */
export function breakpointAt(compiled: Compiled, line: number): Breakpoint | undefined {
  if (compiled.program?.language === 'basic') {
    const number = basicNumberOf(compiled.source.split('\n')[line - 1]);
    return Number.isNaN(number) ? undefined : { on: 'line', line: number };
  }
  const found = compiled.lines.find((each) => each.line >= line && each.kind === 'code');
  return found && { on: 'address', address: found.address };
}

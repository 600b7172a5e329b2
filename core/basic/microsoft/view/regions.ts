import type { Interpreter } from '../interpreter.ts';

export interface MemoryPart {
  readonly id: 'program' | 'variables' | 'arrays' | 'free' | 'stack' | 'stringsFree' | 'strings' | 'reserved';
  readonly kind: 'program' | 'variables' | 'free' | 'stack';
  readonly start: number;
  readonly end: number;
}

/** Cuts the RAM from `start` to `end` at BASIC's pointers. Damaged pointers give empty parts, which are left out. */
export function memoryParts(basic: Interpreter, start: number, end: number): MemoryPart[] {
  const stackTop = basic.word('stackTop');
  const { sp } = basic.cpu;
  const isOnStack = sp >= basic.word('free') && sp <= stackTop;
  const ends: [MemoryPart['id'], MemoryPart['kind'], number][] = [
    ['reserved', 'free', basic.word('program')],
    ['program', 'program', basic.word('variables')],
    ['variables', 'variables', basic.word('arrays')],
    ['arrays', 'variables', basic.word('free')],
    ['free', 'free', isOnStack ? sp : basic.word('statementStack')],
    ['stack', 'stack', stackTop + 1],
    ['stringsFree', 'free', basic.word('stringsFree') + 1],
    ['strings', 'variables', basic.word('stringsTop') + 1],
    ['reserved', 'free', end],
  ];
  const parts: MemoryPart[] = [];
  for (const [id, kind, wanted] of ends) {
    const part = { id, kind, start: parts.at(-1)?.end ?? start, end: Math.min(wanted, end) };
    if (part.end > part.start) parts.push(part);
  }
  return parts;
}

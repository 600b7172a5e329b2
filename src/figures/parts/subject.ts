/** The things that a reader can select, and how each is read and changed. */
import type { Place } from '../../../core/debug/records.ts';
import { FLAG } from '../../../core/z80/registers.ts';
import { FLAGS, WORDS } from '../../dutch/figures/common.ts';
import type { Moment } from '../../notebook/moment.ts';
import type { FigureActions } from '../figure.ts';
import { nameOf } from './places.ts';
import { isWord, readRegister, registerChange, shownName, type FlagName } from './register-names.ts';

export type Subject =
  /** `title` stands in for the address, where the reader knows the byte by another. */
  | { readonly kind: 'byte'; readonly space: string; readonly address: number; readonly title?: string }
  | { readonly kind: 'register'; readonly name: string }
  | { readonly kind: 'flag'; readonly name: FlagName };

export interface Inspected {
  readonly title: string;
  readonly remark: string;
  readonly value: number;
  readonly bits: 1 | 8 | 16;
  readonly place: Place;
  /** Absent for ROM. */
  readonly set?: (value: number) => void;
}

export function inspect(subject: Subject, moment: Moment, actions: FigureActions | undefined): Inspected {
  const { registers, machine } = moment;
  if (subject.kind === 'flag') {
    const mask = FLAG[subject.name];
    return {
      title: FLAGS[subject.name].title,
      remark: FLAGS[subject.name].meaning,
      value: registers.f & mask ? 1 : 0,
      bits: 1,
      place: { kind: 'flag', mask },
      set: (value) => actions?.setRegisters({ f: (registers.f & ~mask) | (value ? mask : 0) }),
    };
  }
  if (subject.kind === 'register') {
    const { name } = subject;
    const value = readRegister(registers, name);
    return {
      title: WORDS.register(shownName(name), isWord(name)),
      remark: isWord(name) ? WORDS.asAddress(nameOf(moment, value), machine.memory.peek(value)) : '',
      value,
      bits: isWord(name) ? 16 : 8,
      place: subject,
      set: (changed) => actions?.setRegisters(registerChange(name, changed)),
    };
  }
  const { space, address } = subject;
  const inMemory = space === 'memory';
  const isFixed = inMemory && !machine.memory.isWritable(address);
  return {
    title: subject.title ?? WORDS.byteAt(address),
    remark: inMemory ? nameOf(moment, address) : '',
    value: machine.read(space, address, 1)[0] ?? 0,
    bits: 8,
    place: { kind: 'byte', space, address },
    set: isFixed ? undefined : (value) => actions?.write(space, address, [value]),
  };
}

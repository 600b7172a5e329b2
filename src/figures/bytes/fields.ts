/** Cuts a stretch of memory into the fields that mean something, from all that is known about it. */
import type { BasicSystem, Field } from '../../../core/basic/system.ts';
import type { NamedAddress } from '../../../core/machines/description.ts';
import type { Assembly } from '../../../core/z80/assembly.ts';
import { disassemble } from '../../../core/z80/disassemble.ts';
import { BYTES } from '../../dutch/figures/bytes.ts';
import type { Moment } from '../../notebook/moment.ts';
import { overlay, type Stretch } from '../parts/places.ts';

export interface DumpField extends Stretch {
  /** Absent for bytes without a known meaning. */
  readonly tone?: string;
  /** Over its bytes: a label, or the line or variable that starts here. */
  readonly title?: string;
  /** Under its bytes: what they mean. */
  readonly caption?: string;
  /** For text: the character of each byte, in place of a caption. */
  readonly letters?: string;
}

const BASIC_REGIONS = ['program', 'variables'];

const TONE_OF_ROLE: Readonly<Record<Field['role'], string>> = {
  link: 'system',
  pointer: 'system',
  length: 'system',
  lineNumber: 'rom',
  type: 'rom',
  dimension: 'rom',
  end: 'rom',
  token: 'program',
  name: 'program',
  text: 'free',
  number: 'variables',
  value: 'variables',
  limit: 'variables',
  step: 'variables',
  statement: 'rom',
};

/** Text with a byte for each character. */
export function isSpelled({ role, text, length }: Field): boolean {
  return role === 'text' && text.length === length;
}

export function fromBasicField(field: Field, title?: string): DumpField {
  const { address, length, role } = field;
  const meaning = isSpelled(field) ? { letters: field.text } : { caption: BYTES.basicField(field) };
  return { start: address, end: address + length, tone: TONE_OF_ROLE[role], title, ...meaning };
}

/** Covers `stretch` in order; where two fields claim a byte, the later one wins. */
function coverWith(stretch: Stretch, fields: readonly DumpField[]): DumpField[] {
  let covered: DumpField[] = [stretch];
  for (const field of fields) {
    const start = Math.max(field.start, stretch.start);
    const end = Math.min(field.end, stretch.end);
    if (start < end)
      covered = overlay(covered, {
        ...field,
        start,
        end,
        letters: field.letters?.slice(start - field.start),
      });
  }
  return covered;
}

export function fieldsIn(moment: Moment, stretch: Stretch): DumpField[] {
  const { machine, wording, assemblies } = moment;
  const touches = ({ start, end }: Stretch): boolean => start < stretch.end && end > stretch.start;
  const basic = machine.regions().some((region) => BASIC_REGIONS.includes(region.kind) && touches(region));
  return coverWith(stretch, [
    ...namedFields(machine.description.systemVariables, wording.systemVariables),
    ...namedFields(machine.description.hooks, wording.hooks),
    ...(basic && machine.basic ? basicFields(machine.basic) : []),
    ...assemblies.flatMap((assembly) => codeFields(moment, assembly, touches)),
  ]);
}

function namedFields(named: readonly NamedAddress[], words: Readonly<Record<string, string>>): DumpField[] {
  return named.map(({ id, address, length }) => ({
    start: address,
    end: address + length,
    tone: 'system',
    caption: words[id] ?? id,
  }));
}

function basicFields(basic: BasicSystem): DumpField[] {
  const titled = (title: string, fields: readonly Field[]): DumpField[] =>
    fields.map((field, index) => fromBasicField(field, index === 0 ? title : undefined));
  return [
    ...basic.variables().flatMap(({ name, fields }) => titled(name, fields)),
    ...basic.lines().flatMap(({ number, fields }) => titled(BYTES.line(number), fields)),
  ];
}

/** Instructions are read from memory as it is now, so a program that changes itself shows it. */
function codeFields(
  { machine }: Moment,
  assembly: Assembly,
  touches: (line: Stretch) => boolean,
): DumpField[] {
  const labelAt = (address: number): string | undefined =>
    assembly.symbols.find(({ kind, value }) => kind === 'label' && value === address)?.name;
  return assembly.lines.flatMap(({ address, bytes, kind }): DumpField[] => {
    const line = { start: address, end: address + bytes.length };
    if (!touches(line)) return [];
    if (kind === 'data')
      return [{ ...line, tone: 'variables', title: labelAt(address), caption: BYTES.data }];
    return disassemble(machine.read('memory', address, bytes.length), address, { nameOf: labelAt }).map(
      (instruction) => ({
        start: instruction.address,
        end: instruction.address + instruction.length,
        tone: 'program',
        title: labelAt(instruction.address),
        caption: instruction.text,
      }),
    );
  });
}

import { html, type TemplateResult } from 'lit';
import { hex } from '../../../core/hex.ts';
import { disassemble } from '../../../core/z80/disassemble.ts';
import type { Moment } from '../../notebook/moment.ts';

const ROWS = 4;
const LONGEST_INSTRUCTION = 4;

function routineTitle({ machine, wording }: Moment, address: number): string | undefined {
  const routine = machine.routineAt(address);
  return routine && (wording.routines[routine.name]?.title ?? routine.name);
}

/** The code at PC when the cell has no source for it, with the names of labels and firmware routines. */
export function disassemblyAtPc(moment: Moment): TemplateResult {
  const { machine, registers, assemblies } = moment;
  const labels = assemblies.flatMap(({ symbols }) => symbols).filter(({ kind }) => kind === 'label');
  const nameOf = (address: number): string | undefined => labels.find(({ value }) => value === address)?.name;
  const routine = routineTitle(moment, registers.pc);
  const bytes = machine.read('memory', registers.pc, ROWS * LONGEST_INSTRUCTION);
  const rows = routine
    ? [{ address: registers.pc, length: 0, text: '', remark: `ROM-routine: ${routine}` }]
    : disassemble(bytes, registers.pc, { nameOf }).map((row) => {
        const target = /^(?:call|jp|rst)\b.*&H([\da-f]+)$/i.exec(row.text)?.[1];
        return { ...row, remark: target && routineTitle(moment, parseInt(target, 16)) };
      });
  return html`<p class="heading">Waar de Z80 nu is</p>
    <ol class="mono">
      ${rows.slice(0, ROWS).map(({ address, length, text, remark }) => {
        const own = [...machine.read('memory', address, length)].map((byte) => hex(byte, 2)).join(' ');
        return html`<li>
          <span class="place">${hex(address, 4)} ${own}</span> ${text} <span class="note">${remark}</span>
        </li>`;
      })}
    </ol>`;
}

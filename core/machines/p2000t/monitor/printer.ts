import { CLOCK_HZ, MONITOR, PORT, ROW_BYTES, STATUS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { lookUp, setResult, subroutine, type Rom } from '../rom.ts';
import { startKeyboard } from './keyboard.ts';

const PATIENCE_TSTATES = 10 * CLOCK_HZ;
/** With this bit of 6016, rows go out as they are. */
const UNTRANSLATED = 0x80;
const NEW_PAGE = 0x98;
const ASCII = { lineFeed: 0x0a, formFeed: 0x0c, return: 0x0d, escape: 0x1b, space: 0x20 } as const;

export const isPrinterReady = (machine: P2000T): boolean =>
  !(machine.input(PORT.status) & STATUS.printerNotReady);

/** False if the printer is not ready. */
export function sendToPrinter(machine: P2000T, byte: number): boolean {
  if (!isPrinterReady(machine)) {
    machine.charge(PATIENCE_TSTATES);
    return false;
  }
  startKeyboard(machine);
  machine.chargeUninterrupted(machine.printer.send(byte, machine.tstates, machine.mixer));
  return true;
}

/** A row of the screen as bytes for the printer, which has neither colours nor mosaics. */
function translateRow(machine: P2000T, row: Uint8Array): number[] {
  const table = machine.memory.readWord(MONITOR.printTable);
  const length = row.findLastIndex((code) => code !== 0 && code !== ASCII.space) + 1;
  const bytes: number[] = [];
  let mosaics = false;
  for (const byte of row.subarray(0, length)) {
    if (byte === NEW_PAGE) return [...bytes, ASCII.return, ASCII.formFeed];
    const code = byte & 0x7f;
    if (code >= 0x01 && code <= 0x08) mosaics = false;
    if (code >= 0x11 && code <= 0x17) mosaics = true;
    const shown = mosaics && code & 0x20 ? ASCII.space : code;
    const translated = lookUp(machine, table, shown) ?? Math.max(shown, ASCII.space);
    bytes.push(...(translated & 0x80 ? [ASCII.escape, translated & 0x7f] : [translated]));
  }
  return [...bytes, ASCII.return, ASCII.lineFeed];
}

function printRows(machine: P2000T): boolean {
  const { cpu, memory } = machine;
  const untranslated = memory.read(MONITOR.printerSpeed) & UNTRANSLATED;
  for (let index = 0; index < cpu.a; index++) {
    const row = memory.peekBytes(cpu.hl + index * ROW_BYTES, cpu.c);
    for (const byte of untranslated ? row : translateRow(machine, row))
      if (!sendToPrinter(machine, byte)) return false;
  }
  return true;
}

function printText(machine: P2000T): boolean {
  const { cpu, memory } = machine;
  for (; cpu.hl < 0xffff && memory.read(cpu.hl) !== 0; cpu.hl++) {
    if (!sendToPrinter(machine, memory.read(cpu.hl))) return false;
  }
  return true;
}

export function installPrinter(rom: Rom): void {
  subroutine(rom, [0x0008, 0x0d00], 'printRows', (machine) => {
    const print = machine.cpu.a === 0 ? printText : printRows;
    const printed = isPrinterReady(machine) && print(machine);
    setResult(machine.cpu, { zero: printed, carry: !printed });
  });
  subroutine(rom, 0x0dda, 'invertCell', ({ cpu, memory }) =>
    memory.write(cpu.hl, memory.read(cpu.hl) ^ 0x80),
  );
  subroutine(rom, 0x0e5d, 'sendToPrinter', (machine) => {
    const sent = sendToPrinter(machine, machine.cpu.c);
    setResult(machine.cpu, { zero: sent, carry: !sent });
  });
}

import { HOOK, INTERPRETER, PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { isPrinterReady, sendToPrinter } from '../monitor/printer.ts';
import { hasCarry, jumpTo, lookUp, setResult, subroutine, type Rom } from '../rom.ts';
import { SCREEN_CODE } from './control-codes.ts';
import { ENTRY } from './entries.ts';
import { showAtOnce, translate } from './screen.ts';
import { Channel, DEVICE_ERROR, laterSteps, raiseDeviceError } from './steps.ts';
import { TextWindow } from './text-window.ts';

const { tab: TAB, lineFeed: LINE_FEED, clear: FORM_FEED, return: RETURN } = SCREEN_CODE;
const SPACE = 0x20;
const TAB_STOP = 8;
/** The bits of 60A2. */
const MODE = { printsMosaics: 0x01, teletext: 0x02, raw: 0x04, inMosaics: 0x40 } as const;

/** To the screen or the printer, whichever has the output. */
export const MESSAGE = new Channel('message', 0x1450, ENTRY.output);
const PRINTER_TEXT = new Channel('printerText', 0x1451, ENTRY.printer, true);
const PRINTER_BYTES = new Channel('printerBytes', 0x1452, HOOK.printerByte, true);
const STEP = laterSteps('printCharacter', 0x1453, { restoreRegisters, afterOutput, afterNewLine });
const COPY = laterSteps('hardCopy', 0x1458, { afterRow, afterPoll, afterStop });

/** Works out the bytes for a character, keeping count of the column and the line on the page. */
class PageLayout {
  readonly bytes: number[] = [];

  constructor(private readonly machine: P2000T) {}

  add(character: number): void {
    const { memory } = this.machine;
    const code = translate(this.machine, PHILIPS.printerTable, character);
    if (memory.peek(PHILIPS.printerMode) & MODE.raw) this.bytes.push(character);
    else if (code === TAB) this.tab();
    else if (code === LINE_FEED) this.feedLine();
    else if (code === FORM_FEED)
      this.endPage(memory.peek(PHILIPS.pageLength) - memory.peek(PHILIPS.printerLine));
    else this.strike(code);
  }

  private tab(): void {
    const { memory } = this.machine;
    for (let spaces = 0; spaces < TAB_STOP; spaces++) {
      this.strike(SPACE);
      if (memory.peek(INTERPRETER.printerColumn) % TAB_STOP === 0) return;
    }
  }

  private feedLine(): void {
    const { memory } = this.machine;
    this.bytes.push(LINE_FEED);
    memory.write(PHILIPS.printerLine, memory.peek(PHILIPS.printerLine) + 1);
    if (memory.peek(PHILIPS.printerLine) === memory.peek(PHILIPS.pageLength)) this.endPage(0);
  }

  /** Feeds the rest of the page, and the lines that are skipped between pages. */
  private endPage(linesLeft: number): void {
    const { memory } = this.machine;
    for (let line = 0; line < (linesLeft & 0xff) + memory.peek(PHILIPS.pageSkip); line++) {
      this.strike(RETURN);
      this.bytes.push(LINE_FEED);
    }
    memory.write(PHILIPS.printerLine, 0);
  }

  private strike(code: number): void {
    const { memory } = this.machine;
    if (code === RETURN) {
      memory.write(INTERPRETER.printerColumn, 0);
      this.switchMosaics(false);
    } else if (code >= SPACE) {
      if (memory.peek(INTERPRETER.printerColumn) === memory.peek(PHILIPS.printerWidth)) {
        this.strike(RETURN);
        this.feedLine();
      }
      memory.write(INTERPRETER.printerColumn, memory.peek(INTERPRETER.printerColumn) + 1);
    }
    const byte = memory.peek(PHILIPS.printerMode) & MODE.teletext ? this.withoutTeletext(code) : code;
    this.bytes.push(lookUp(this.machine, memory.peekWord(PHILIPS.printerByteTable), byte) ?? byte);
  }

  /** A colour code becomes a space, and a mosaic a code of the printer's own or a space. */
  private withoutTeletext(code: number): number {
    const { memory } = this.machine;
    const plain = code & 0x7f;
    if (code >= 0x80 && plain < SPACE) {
      if ((plain & 0x07) !== 0 && !(plain & 0x08)) this.switchMosaics(plain > 0x10);
      return SPACE;
    }
    const mode = memory.peek(PHILIPS.printerMode);
    if (!(mode & MODE.inMosaics && plain & 0x20)) return plain;
    return mode & MODE.printsMosaics
      ? (plain + memory.peek(PHILIPS.mosaicOffsets + (plain >> 6))) & 0xff
      : SPACE;
  }

  private switchMosaics(on: boolean): void {
    const mode = this.machine.memory.peek(PHILIPS.printerMode);
    this.machine.memory.write(PHILIPS.printerMode, on ? mode | MODE.inMosaics : mode & ~MODE.inMosaics);
  }
}

function saveRegisters({ cpu }: P2000T): void {
  for (const pair of [cpu.bc, cpu.de, cpu.hl]) cpu.push(pair);
}

function restoreRegisters(machine: P2000T): void {
  for (const pair of ['hl', 'de', 'bc'] as const) machine.cpu[pair] = machine.cpu.pop();
  machine.ret();
}

function printCharacter(machine: P2000T): void {
  const layout = new PageLayout(machine);
  layout.add(machine.cpu.a);
  saveRegisters(machine);
  machine.work(900);
  PRINTER_BYTES.send(machine, layout.bytes, STEP.restoreRegisters);
}

/** HL is the position of the row in the window. */
function copyRow(machine: P2000T): void {
  const window = new TextWindow(machine);
  const cells = machine.memory.peekBytes(window.address(machine.cpu.hl), window.lastColumn + 1);
  const text = Array.from(cells.subarray(0, cells.findLastIndex((code) => code > SPACE) + 1), (code) =>
    translate(machine, PHILIPS.hardCopyTable, code < SPACE ? code | 0x80 : code),
  );
  PRINTER_TEXT.send(machine, [...text, RETURN, LINE_FEED], COPY.afterRow);
}

function afterRow(machine: P2000T): void {
  if (hasCarry(machine.cpu)) restoreRegisters(machine);
  else machine.call(HOOK.poll, COPY.afterPoll);
}

function afterPoll(machine: P2000T): void {
  const { cpu, memory } = machine;
  if (hasCarry(cpu)) machine.call(ENTRY.readCharacter, COPY.afterStop);
  else if (cpu.h >= memory.peek(PHILIPS.lastRow)) restoreRegisters(machine);
  else {
    cpu.h++;
    copyRow(machine);
  }
}

function afterStop(machine: P2000T): void {
  setResult(machine.cpu, { carry: true });
  restoreRegisters(machine);
}

const goesToPrinter = ({ memory }: P2000T): boolean => memory.peek(INTERPRETER.toPrinter) === 1;

/** Does what a call of 19A9 does, and charges its time. False, with nothing done, if it must really be called. */
export function printAtOnce(machine: P2000T, character: number): boolean {
  return !goesToPrinter(machine) && showAtOnce(machine, character);
}

function output(machine: P2000T): void {
  const { cpu } = machine;
  machine.work(60);
  if (goesToPrinter(machine)) {
    cpu.push(cpu.af);
    machine.call(ENTRY.printer, STEP.afterOutput);
  } else {
    cpu.pc = ENTRY.screen;
  }
}

function afterOutput(machine: P2000T): void {
  if (hasCarry(machine.cpu)) return raiseDeviceError(machine, DEVICE_ERROR.noPrinter);
  machine.cpu.af = machine.cpu.pop();
  machine.ret();
}

function afterNewLine(machine: P2000T): void {
  setResult(machine.cpu, { zero: true });
  machine.ret();
}

function endPrinting(machine: P2000T): void {
  const { cpu, memory } = machine;
  memory.write(INTERPRETER.toPrinter, 0);
  PRINTER_TEXT.send(machine, memory.read(INTERPRETER.printerColumn) ? [RETURN, LINE_FEED] : [], cpu.pop());
}

export function installPrinter(rom: Rom): void {
  for (const part of [MESSAGE, PRINTER_TEXT, PRINTER_BYTES, STEP, COPY]) part.install(rom);
  rom.bytes(ENTRY.printer, jumpTo(HOOK.printer));
  rom.routine(ENTRY.printCharacter, { name: 'printCharacter', run: printCharacter });
  subroutine(rom, ENTRY.printByte, 'printByte', (machine) => {
    setResult(machine.cpu, { carry: !(isPrinterReady(machine) && sendToPrinter(machine, machine.cpu.a)) });
  });
  rom.routine(ENTRY.hardCopy, {
    name: 'hardCopy',
    run(machine) {
      saveRegisters(machine);
      machine.cpu.hl = 0;
      copyRow(machine);
    },
  });
  rom.routine(ENTRY.output, { name: 'output', run: output });
  rom.routine(0x19cb, { name: 'endPrinting', run: endPrinting });
  rom.routine(0x1a1d, {
    name: 'freshRow',
    run: (machine) => MESSAGE.send(machine, [SCREEN_CODE.freshRow], STEP.afterNewLine),
  });
  rom.routine(ENTRY.newLine, {
    name: 'newLine',
    run: (machine) => MESSAGE.send(machine, [RETURN, LINE_FEED], STEP.afterNewLine),
  });
}

import type { Operation } from '../../../basic/microsoft/dialect.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { NO_LINE } from '../../../basic/microsoft/memory/workspace.ts';
import { eraseProgram } from '../../../basic/microsoft/statements/commands.ts';
import { MONITOR } from '../addresses.ts';
import { initialiseLayer } from '../philips/index.ts';
import { jumpTo, OPCODE } from '../rom.ts';
import { CYAN, YELLOW } from './console.ts';
import { ADDRESSES, ENTRIES, ILLEGAL_CALL, machineOf, VARIABLE } from './layout.ts';
import { resetRandom } from './numbers/random.ts';

const PROGRAM_START = 0x6547;
const STRING_SPACE = 50;
const USR_COUNT = 10;
/** By the monitor's RAM size. */
const RAM_TOPS = [0xbfff, 0x9fff, 0xdfff, 0xffff];
/** What `PRINT FRE(0)` and the two zeros of an empty program take. */
const NOT_FREE = 16;
const ANY_FILE = 0;

/** The original keeps a few instructions in RAM, where programs can find them. */
const RAM_CODE: readonly (readonly [address: number, bytes: readonly number[]])[] = [
  [0x6200, jumpTo(ENTRIES.warmStart)],
  [0x6203, [0xd3, 0, OPCODE.return]],
  [0x623b, [0xdb, 0, OPCODE.return]],
];

function setUpMemory(basic: Interpreter): void {
  const { memory, cpu } = basic;
  const ramSize = memory.read(MONITOR.ramSize) & 3;
  basic.activity = basic.failure = basic.statementAt = undefined;
  initialiseLayer(machineOf(basic));
  resetRandom(memory);
  for (const [address, bytes] of RAM_CODE) memory.writeBytes(address, bytes);
  for (let usr = 0; usr < USR_COUNT; usr++) memory.writeWord(ADDRESSES.usr + 2 * usr, ILLEGAL_CALL);
  // ERR, the printer's column and flag, no limit for numbers, and two comma zones.
  memory.writeBytes(ADDRESSES.errorNumber, [0, 0, 0]);
  memory.writeBytes(VARIABLE.numberWidth, [0xff, 14]);
  memory.writeWord(MONITOR.printTable, ADDRESSES.emptyDescriptor);
  memory.write(MONITOR.signAddress + 1, ramSize);
  memory.write(ADDRESSES.command - 1, 0x21);
  basic.setWord('line', NO_LINE);
  basic.setWord('program', PROGRAM_START);
  basic.setWord('stringsTop', RAM_TOPS[ramSize]);
  basic.setWord('stackTop', RAM_TOPS[ramSize] - STRING_SPACE);
  eraseProgram(basic);
  cpu.pop();
}

const moveTo = (row: number, column: number): string => String.fromCharCode(4, row, column);

const [WHOLE_SCREEN, DOUBLE_HEIGHT] = ['\x1c', '\x8d'];

/** The banner around the number of free bytes. It also lies in the ROM, for programs that print it. */
export const BANNER = [
  {
    address: 0x1019,
    text: `${WHOLE_SCREEN}${CYAN}${DOUBLE_HEIGHT}ACHTBIT BASIC${moveTo(3, 2)}${YELLOW}voor de${CYAN}P2000T${moveTo(5, 2)}${CYAN}`,
  },
  { address: 0x1fcf, text: `${YELLOW}bytes vrij${moveTo(7, 1)}` },
];

function banner(basic: Interpreter): string {
  return BANNER.map(({ text }) => text).join(String(basic.word('stackTop') - PROGRAM_START - NOT_FREE));
}

/** Runs the first program of a cassette that is in. */
export const COLD_START: readonly Operation[] = [
  setUpMemory,
  (basic) => basic.print(banner(basic)),
  (basic) => (machineOf(basic).cassette ? basic.start('loadAndRun', ANY_FILE) : basic.start('ready')),
];

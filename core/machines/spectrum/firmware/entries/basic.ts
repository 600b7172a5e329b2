import { NUMBER_SIZE } from '../../basic/numbers/five-bytes.ts';
import { afterStatement, runStatement } from '../../basic/operations/flow.ts';
import { finishCommand, listAndPrompt, startPrompt } from '../../basic/operations/prompt.ts';
import { findLine, skipBlanksAt } from '../../basic/program.ts';
import type { Type } from '../../basic/text/expression.ts';
import { NUMBER_MARK } from '../../basic/text/tokens.ts';
import { TSTATES_PER_LINE_PASSED, TSTATES_PER_STATEMENT } from '../../basic/timing.ts';
import { recordSize } from '../../basic/variable-area.ts';
import { ENTER } from '../../characters.ts';
import { SYS } from '../../system-variables.ts';
import { ROM } from '../addresses.ts';
import { pointAtStack } from '../calculator.ts';
import { Report, report } from '../reports.ts';
import { clearEditLine, clearWorkspace, makeRoom, needRoom, reclaim } from '../room.ts';
import { reserveWorkspace, SPARE_BYTES } from '../room.ts';
import type { Runtime } from '../runtime.ts';
import { startBasic } from '../start.ts';
import { internal, jumpTarget, setFlags, subroutine, type Entry, type Work } from './entry.ts';

const FLAG_NUMBER_RESULT = [SYS.FLAGS, 0x40] as const;

function reset(zx: Runtime): void {
  startBasic(zx, true);
}

function raise(zx: Runtime, errorNumber: number): never {
  zx.charge(100);
  throw new Report((errorNumber + 1) & 0xff);
}

function characterAt(zx: Runtime, address: number): void {
  zx.cpu.hl = skipBlanksAt(zx, address);
  zx.setWord(SYS.CH_ADD, zx.cpu.hl);
  zx.cpu.a = zx.peek(zx.cpu.hl);
  setFlags(zx, { zero: zx.cpu.a === ENTER || zx.cpu.a === 0x21, carry: false });
}

/** The expression at CH_ADD, for machine code that takes parameters from the line. */
function scan(wanted?: Type): Work {
  return (zx) => {
    const { operations, type } = zx.translations.at(zx.word(SYS.CH_ADD), 'value');
    if (wanted && type !== wanted) report('nonsense');
    zx.set(FLAG_NUMBER_RESULT, type === 'number');
    zx.start(operations);
  };
}

function openRoom(zx: Runtime, size: number): void {
  const { cpu } = zx;
  makeRoom(zx, cpu.hl, size);
  cpu.de = cpu.hl + size - 1;
  cpu.hl--;
  cpu.bc = 0;
}

function insertA(zx: Runtime): void {
  const { cpu } = zx;
  openRoom(zx, 1);
  zx.poke(cpu.de++, cpu.a);
  zx.setWord(SYS.K_CUR, cpu.de);
}

function closeRoom(zx: Runtime, address: number, size: number): void {
  zx.cpu.de = zx.word(SYS.STKEND) + 1;
  reclaim(zx, address, size);
  zx.cpu.hl = address;
  zx.cpu.bc = 0;
}

function skipNumber(zx: Runtime): void {
  const { cpu } = zx;
  setFlags(zx, { zero: cpu.a === NUMBER_MARK, carry: cpu.a < NUMBER_MARK });
  if (cpu.a !== NUMBER_MARK) return;
  cpu.hl += 1 + NUMBER_SIZE;
  cpu.a = zx.peek(cpu.hl);
}

function lineAddress(zx: Runtime): void {
  const { cpu } = zx;
  const { address, exact, previous, linesPassed } = findLine(zx, cpu.hl);
  cpu.bc = cpu.hl;
  cpu.hl = address;
  cpu.de = previous;
  setFlags(zx, { zero: exact, carry: false });
  zx.charge(TSTATES_PER_LINE_PASSED * linesPassed);
}

/** The size goes to BC and A; NZ tells that the number was negative, and carry that it does not fit. */
function popSize(highest: number): Work {
  return (zx) => {
    const value = zx.stack.popRounded();
    zx.cpu.bc = Math.abs(value) % 0x10000;
    zx.cpu.a = zx.cpu.c;
    setFlags(zx, { zero: value >= 0, carry: Math.abs(value) > highest });
    pointAtStack(zx);
  };
}

function popInteger(pop: (zx: Runtime) => number): Work {
  return (zx) => {
    zx.cpu.bc = pop(zx);
    zx.cpu.a = zx.cpu.c;
    setFlags(zx, { zero: true, carry: false });
    pointAtStack(zx);
  };
}

function pushInteger(zx: Runtime, value: number): void {
  zx.cpu.iy = SYS.ERR_NR;
  zx.stack.pushWhole(value);
  setFlags(zx, { carry: false });
  pointAtStack(zx);
  zx.charge(400);
}

function pushRegisters(zx: Runtime): void {
  const { a, e, d, c, b } = zx.cpu;
  zx.stack.pushBytes([a, e, d, c, b]);
  zx.cpu.hl = zx.word(SYS.STKEND);
}

export const BASIC_ENTRIES: readonly Entry[] = [
  jumpTarget(0x0000, 'reset', reset),
  jumpTarget(0x11b7, 'new', (zx) => startBasic(zx, false)),
  jumpTarget(0x0008, 'report', (zx) => raise(zx, zx.peek(zx.cpu.pop()))),
  jumpTarget(0x0055, 'reportL', (zx) => raise(zx, zx.cpu.l)),
  jumpTarget(0x12a2, 'listAndPrompt', (zx) => {
    zx.cpu.sp = zx.word(SYS.ERR_SP);
    listAndPrompt(zx);
  }),
  jumpTarget(ROM.prompt, 'prompt', (zx) => {
    zx.cpu.sp = zx.word(SYS.ERR_SP);
    clearEditLine(zx);
    startPrompt(zx);
  }),
  jumpTarget(ROM.report, 'showReport', finishCommand),
  jumpTarget(ROM.statementEnd, 'statementEnd', afterStatement),
  internal(ROM.editing, 'editing'),
  internal(ROM.resume, 'resume'),
  internal(ROM.statement, 'statement', (zx) => {
    zx.charge(TSTATES_PER_STATEMENT);
    runStatement(zx);
  }),

  subroutine(0x0018, 'currentCharacter', (zx) => characterAt(zx, zx.word(SYS.CH_ADD))),
  subroutine(0x0020, 'nextCharacter', (zx) => characterAt(zx, zx.word(SYS.CH_ADD) + 1)),
  subroutine(0x24fb, 'expression', scan()),
  subroutine(0x1c82, 'numberExpression', scan('number')),
  subroutine(0x1c8c, 'stringExpression', scan('string')),

  subroutine(0x0030, 'reserveWorkspace', (zx) => {
    zx.cpu.de = reserveWorkspace(zx, zx.cpu.bc);
    zx.cpu.hl = zx.cpu.de + zx.cpu.bc - 1;
  }),
  subroutine(0x16b0, 'clearEditLine', clearEditLine),
  subroutine(0x16bf, 'clearWorkspace', clearWorkspace),
  subroutine(0x16c5, 'clearStack', (zx) => zx.stack.clear()),
  subroutine(ROM.addCharacter, 'insertAtCursor', (zx) => {
    zx.cpu.hl = zx.word(SYS.K_CUR);
    insertA(zx);
  }),
  subroutine(0x0f88, 'insertByte', insertA),
  subroutine(0x1018, 'removeByte', (zx) => closeRoom(zx, zx.cpu.hl, 1)),
  subroutine(0x1652, 'makeRoomForOne', (zx) => openRoom(zx, 1)),
  subroutine(0x1655, 'makeRoom', (zx) => openRoom(zx, zx.cpu.bc)),
  subroutine(0x19e5, 'removeRange', (zx) => closeRoom(zx, zx.cpu.de, (zx.cpu.hl - zx.cpu.de) & 0xffff)),
  subroutine(0x19e8, 'removeBytes', (zx) => closeRoom(zx, zx.cpu.hl, zx.cpu.bc)),
  subroutine(0x18b6, 'skipNumber', skipNumber),
  subroutine(0x196e, 'lineAddress', lineAddress),
  subroutine(0x19b8, 'recordSize', (zx) => {
    zx.cpu.bc = recordSize(zx, zx.cpu.hl);
    zx.cpu.de = zx.cpu.hl + zx.cpu.bc;
  }),
  subroutine(0x1f05, 'testRoom', (zx) => needRoom(zx, zx.cpu.bc)),
  subroutine(0x1f1a, 'memoryUsed', (zx) => {
    // The original measures from inside one more call.
    zx.cpu.bc = zx.cpu.hl = zx.word(SYS.STKEND) + SPARE_BYTES - (zx.cpu.sp - 2);
  }),

  jumpTarget(0x0028, 'calculator', (zx) => {
    zx.poke(SYS.BREG, zx.cpu.b);
    zx.start([['literalAt', zx.cpu.pop()]]);
  }),
  subroutine(0x2d28, 'pushA', (zx) => pushInteger(zx, zx.cpu.a)),
  subroutine(ROM.stackBc, 'pushBc', (zx) => pushInteger(zx, zx.cpu.bc)),
  subroutine(0x2ab2, 'pushString', pushRegisters),
  subroutine(0x2ab6, 'pushFiveBytes', pushRegisters),
  subroutine(0x2bf1, 'popFiveBytes', (zx) => {
    const { cpu } = zx;
    [cpu.a, cpu.e, cpu.d, cpu.c, cpu.b] = zx.stack.popBytes();
    cpu.hl = zx.word(SYS.STKEND);
  }),
  subroutine(0x2da2, 'popBc', popSize(0xffff)),
  subroutine(0x2dd5, 'popA', popSize(0xff)),
  subroutine(
    0x1e94,
    'popByte',
    popInteger((zx) => zx.stack.popByte()),
  ),
  subroutine(
    0x1e99,
    'popWord',
    popInteger((zx) => zx.stack.popWord()),
  ),
  subroutine(0x2307, 'popPair', ({ cpu, stack }) => {
    const [second, first] = [stack.popSignedByte(), stack.popSignedByte()];
    [cpu.b, cpu.d] = [Math.abs(second), second < 0 ? 0xff : 1];
    [cpu.c, cpu.e] = [Math.abs(first), first < 0 ? 0xff : 1];
  }),
  subroutine(0x30a9, 'multiply', (zx) => {
    const product = zx.cpu.hl * zx.cpu.de;
    zx.cpu.hl = product % 0x10000;
    setFlags(zx, { carry: product > 0xffff });
    zx.charge(900);
  }),
];

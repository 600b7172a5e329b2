/** CLOAD and CSAVE between the header at 6130 and the monitor. Only the first letter of a name counts. */
import { HOOK, INTERPRETER, MONITOR, PHILIPS } from '../addresses.ts';
import type { P2000T } from '../index.ts';
import { BLOCKS_TO_GO, cassetteFunction, TAPE_ERROR, TAPE_FUNCTION } from '../monitor/cassette.ts';
import { bytesOf, hasZero, type Action, type Rom } from '../rom.ts';
import { blocksFor, HEADER, HEADER_SIZE } from '../tape.ts';
import { SCREEN_CODE } from './control-codes.ts';
import { ENTRY } from './entries.ts';
import { BASIC_FILE, CYAN, headerLine, prepareHeader, setFileName, YELLOW } from './file-header.ts';
import { capital, CHARACTER, idle, pollKeyboard } from './keys.ts';
import { MESSAGE } from './printer.ts';
import { DEVICE_ERROR, laterSteps, raiseDeviceError, raiseError } from './steps.ts';

/** The bits of 60AC, which hold for one command. */
const TAPE_FLAG = { noRewind: 0x01, neverAsk: 0x40, askInProgram: 0x80 } as const;
const ERROR = { illegalFunctionCall: 5, outOfMemory: 7, typeMismatch: 13 } as const;
const TYPE = { integer: 2, string: 3 } as const;
const IN_COMMAND = 0xffff;
/** Programs print this text for questions of their own. */
const YES_OR_NO = { address: 0x1d0e, text: [...bytesOf('? (J/N)'), YELLOW] };
const YES = bytesOf('JY');
const { freshRow: FRESH_ROW } = SCREEN_CODE;

const ASK = laterSteps('askYesOrNo', 0x1490, { waitForAnswer, afterPoll, afterAnswer });
const SAVE = laterSteps('saveFile', 0x1494, { overwrite, overwriteNextFile });
const LIST = laterSteps('listTape', 0x1498, { startList, listFile, afterFile });
const WIPE = laterSteps('wipeTape', 0x149c, { wipe });

/** The functions below give the monitor's error letter, or 0. This returns to the caller or raises the error. */
function conclude(machine: P2000T, error: number): void {
  if (error) raiseDeviceError(machine, error);
  else machine.ret();
}

const rewind = (machine: P2000T): number => cassetteFunction(machine, TAPE_FUNCTION.rewind);
const writeEnd = (machine: P2000T): number => cassetteFunction(machine, TAPE_FUNCTION.writeEnd);

function skipBack(machine: P2000T, blocks: number): number {
  machine.memory.write(BLOCKS_TO_GO, blocks);
  return cassetteFunction(machine, TAPE_FUNCTION.skipBack);
}

function readHeader(machine: P2000T): number {
  machine.memory.writeWord(MONITOR.header + HEADER.fileLength, 1);
  machine.memory.writeWord(MONITOR.header + HEADER.dataLength, 0);
  return cassetteFunction(machine, TAPE_FUNCTION.read);
}

function skipRestOfFile(machine: P2000T): number {
  const { memory } = machine;
  memory.write(BLOCKS_TO_GO, memory.read(BLOCKS_TO_GO) - 1);
  return memory.read(BLOCKS_TO_GO) === 0 ? 0 : cassetteFunction(machine, TAPE_FUNCTION.skipForward);
}

/** Stops behind the first block of the file. */
function findFile(machine: P2000T): number {
  const { memory } = machine;
  const letter = memory.read(PHILIPS.fileHeader + HEADER.name);
  for (;;) {
    const error = readHeader(machine);
    const isBasic = memory.read(MONITOR.header + HEADER.type) === BASIC_FILE;
    if (error || (isBasic && (letter === 0 || letter === memory.read(MONITOR.header + HEADER.name))))
      return error;
    const skipError = skipRestOfFile(machine);
    if (skipError) return skipError;
  }
}

function checkWritable({ cassette }: P2000T): number {
  if (!cassette) return TAPE_ERROR.noCassette;
  return cassette.writeProtected ? TAPE_ERROR.writeProtected : 0;
}

function takeFlags({ memory }: P2000T): number {
  const flags = memory.read(PHILIPS.tapeFlags);
  memory.write(PHILIPS.tapeFlags, 0);
  return flags;
}

/** Goes on at `ifYes`; any other answer is an error. */
function ask(machine: P2000T, question: readonly number[], ifYes: number): void {
  machine.cpu.push(ifYes);
  MESSAGE.send(machine, [...question, ...YES_OR_NO.text], ASK.waitForAnswer);
}

function waitForAnswer(machine: P2000T): void {
  const error = checkWritable(machine);
  if (error) raiseDeviceError(machine, error);
  else pollKeyboard(machine, ASK.afterPoll);
}

function afterPoll(machine: P2000T): void {
  if (!hasZero(machine.cpu)) return machine.call(ENTRY.readCharacter, ASK.afterAnswer);
  idle(machine);
  machine.cpu.pc = ASK.waitForAnswer;
}

function afterAnswer(machine: P2000T): void {
  const { cpu } = machine;
  if (YES.includes(capital(cpu.a))) MESSAGE.send(machine, [...bytesOf('Ja'), FRESH_ROW], cpu.pop());
  else raiseDeviceError(machine, cpu.a === CHARACTER.stop ? DEVICE_ERROR.stop : DEVICE_ERROR.refused);
}

function writeFile(machine: P2000T): number {
  machine.memory.move(MONITOR.header, PHILIPS.fileHeader, HEADER_SIZE);
  return cassetteFunction(machine, TAPE_FUNCTION.write);
}

const writeLastFile = (machine: P2000T): number => writeFile(machine) || writeEnd(machine);

function save(machine: P2000T): void {
  const error = checkWritable(machine) || rewind(machine) || findFile(machine);
  const flags = takeFlags(machine);
  if (error) return conclude(machine, error === TAPE_ERROR.noMark ? writeLastFile(machine) : error);
  const isCommand = machine.memory.peekWord(INTERPRETER.currentLine) === IN_COMMAND;
  const asks = flags & TAPE_FLAG.askInProgram ? !(flags & TAPE_FLAG.neverAsk) : isCommand;
  if (!asks) return overwrite(machine);
  const question = [...headerLine(machine), FRESH_ROW, CYAN, ...bytesOf('Hier overheen'), SCREEN_CODE.tab];
  ask(machine, question, SAVE.overwrite);
}

/** A file that fits keeps the room of the old one. Otherwise B counts the blocks to go back. */
function overwrite(machine: P2000T): void {
  const { cpu, memory } = machine;
  cpu.b = memory.read(BLOCKS_TO_GO);
  if (blocksFor(memory.readWord(PHILIPS.fileHeader + HEADER.start)) <= cpu.b) {
    memory.move(PHILIPS.fileHeader + HEADER.fileLength, MONITOR.header + HEADER.fileLength, 2);
    return conclude(machine, skipBack(machine, 1) || writeFile(machine));
  }
  const error = skipRestOfFile(machine);
  if (error) return conclude(machine, error);
  if (readHeader(machine)) return conclude(machine, skipBack(machine, cpu.b) || writeLastFile(machine));
  ask(machine, [FRESH_ROW, CYAN, ...bytesOf('Mag de rest weg')], SAVE.overwriteNextFile);
}

function overwriteNextFile(machine: P2000T): void {
  conclude(machine, skipBack(machine, machine.cpu.b + 1) || writeLastFile(machine));
}

function load(machine: P2000T): void {
  const { cpu, memory } = machine;
  const searchError = (takeFlags(machine) & TAPE_FLAG.noRewind ? 0 : rewind(machine)) || findFile(machine);
  if (searchError) return conclude(machine, searchError);
  const room = memory.readWord(PHILIPS.fileHeader + HEADER.dataLength);
  if (memory.readWord(MONITOR.header + HEADER.dataLength) > room)
    return raiseError(machine, ERROR.outOfMemory);
  const start = memory.readWord(PHILIPS.fileHeader + HEADER.address);
  memory.writeWord(MONITOR.header + HEADER.address, start);
  const error = skipBack(machine, 1) || cassetteFunction(machine, TAPE_FUNCTION.read);
  cpu.de = memory.readWord(MONITOR.header + HEADER.start);
  cpu.hl = start + cpu.de;
  conclude(machine, error);
}

function saveMemory(machine: P2000T): void {
  const { cpu, memory } = machine;
  prepareHeader(machine, cpu.hl, cpu.de);
  if (memory.read(INTERPRETER.valueType) !== TYPE.string) return raiseError(machine, ERROR.typeMismatch);
  const descriptor = memory.readWord(INTERPRETER.accumulator);
  const name = memory.peekBytes(memory.readWord(descriptor + 1), memory.read(descriptor));
  if (!setFileName(machine, name)) return raiseError(machine, ERROR.illegalFunctionCall);
  memory.write(PHILIPS.fileHeader + HEADER.name, cpu.a);
  cpu.pc = HOOK.save;
}

function loadMemory(machine: P2000T): void {
  const { cpu, memory } = machine;
  memory.write(PHILIPS.fileHeader + HEADER.name, cpu.a);
  prepareHeader(machine, cpu.hl, cpu.de);
  cpu.pc = HOOK.load;
}

function listTape(machine: P2000T): void {
  MESSAGE.send(machine, [CYAN, ...bytesOf('Inhoud\r\n')], LIST.startList);
}

function listNext(machine: P2000T, error: number): void {
  if (error) raiseDeviceError(machine, error);
  else machine.cpu.pc = LIST.listFile;
}

function startList(machine: P2000T): void {
  listNext(machine, rewind(machine));
}

function listFile(machine: P2000T): void {
  const error = readHeader(machine);
  if (error) conclude(machine, error === TAPE_ERROR.noMark ? 0 : error);
  else MESSAGE.send(machine, headerLine(machine), LIST.afterFile);
}

function afterFile(machine: P2000T): void {
  listNext(machine, skipRestOfFile(machine));
}

function wipe(machine: P2000T): void {
  conclude(machine, rewind(machine) || writeEnd(machine));
}

function printHeader(machine: P2000T): void {
  const { cpu, memory } = machine;
  // The original counts the length down in the accumulator as it prints it.
  memory.writeWord(INTERPRETER.accumulator, 0);
  memory.write(INTERPRETER.valueType, TYPE.integer);
  MESSAGE.send(machine, headerLine(machine), cpu.pop());
}

function nextHeader(machine: P2000T): void {
  const error = readHeader(machine);
  conclude(machine, error === TAPE_ERROR.noMark ? 0 : error);
}

const ROUTINES: readonly (readonly [address: number, name: string, run: Action])[] = [
  [0x1059, 'loadMemory', loadMemory],
  [0x105c, 'saveMemory', saveMemory],
  [ENTRY.listTape, 'listTape', listTape],
  [ENTRY.wipeTape, 'wipeTape', (machine) => ask(machine, [CYAN, ...bytesOf('Cassette wissen')], WIPE.wipe)],
  [0x1508, 'nextHeader', nextHeader],
  [0x151c, 'skipFile', (machine) => conclude(machine, skipRestOfFile(machine))],
  [0x1525, 'skipBack', (machine) => conclude(machine, skipBack(machine, machine.cpu.a))],
  [0x1538, 'rewind', (machine) => conclude(machine, rewind(machine))],
  [0x153a, 'checkedCassette', (machine) => conclude(machine, cassetteFunction(machine, machine.cpu.a))],
  [0x15d3, 'printHeader', printHeader],
  [ENTRY.save, 'saveFile', save],
  [ENTRY.load, 'loadFile', load],
];

export function installCassette(rom: Rom): void {
  rom.bytes(YES_OR_NO.address, [...YES_OR_NO.text, 0]);
  for (const steps of [ASK, SAVE, LIST, WIPE]) steps.install(rom);
  for (const [address, name, run] of ROUTINES) rom.routine(address, { name, run });
}

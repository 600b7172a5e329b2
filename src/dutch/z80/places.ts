/** What an address, a port or a bank is called on the machine at hand. */
import type { StepRecord } from '../../../core/debug/records.ts';
import type { NamedAddress } from '../../../core/machines/description.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import type { AssemblySymbol } from '../../../core/z80/assembly.ts';
import type { MachineWording } from '../machine-wording.ts';
import { hexByte, hexWord, listed } from './phrases.ts';

export interface StepContext {
  /** As it is just after the step. */
  readonly machine: Machine;
  readonly wording: MachineWording;
  /** Those of the program that runs. */
  readonly symbols?: readonly AssemblySymbol[];
}

/** How far behind a label a byte is still called after it, as in `tekst+3`. */
const LABEL_REACH = 40;
/** A constant below this is hardly ever an address. */
const SMALLEST_NAMED_CONSTANT = 0x100;
const JP_OPCODE = 0xc3;
const JUMPS_FOLLOWED = 3;

const remark = (note: string | undefined): string => (note ? ` (${note})` : '');

export function symbolAt(address: number, { symbols = [] }: StepContext): string | undefined {
  const matches = symbols.filter(({ value }) => value === address);
  const constant = address >= SMALLEST_NAMED_CONSTANT ? matches[0] : undefined;
  return (matches.find(({ kind }) => kind === 'label') ?? constant)?.name;
}

function labelNear(address: number, { symbols = [] }: StepContext): string | undefined {
  const before = symbols.filter(({ kind, value }) => kind === 'label' && value < address);
  const label = before.toSorted((a, b) => b.value - a.value).at(0);
  return label && address - label.value < LABEL_REACH
    ? `\`${label.name}+${address - label.value}\``
    : undefined;
}

function systemName(address: number, { machine: { description }, wording }: StepContext): string | undefined {
  const holds = (named: NamedAddress): boolean =>
    address >= named.address && address < named.address + named.length;
  const variable = description.systemVariables.findLast(holds);
  const hook = description.hooks.find(holds);
  return (variable && wording.systemVariables[variable.id]) ?? (hook && wording.hooks[hook.id]);
}

function bankName(physical: number, { machine, wording }: StepContext): string | undefined {
  const bank = machine
    .banking()
    .banks.find((one) => physical >= one.physical && physical < one.physical + one.size);
  return bank && wording.banks[bank.group]?.(bank.number);
}

/** Where all memory can switch, the bank is no news; where one window can, it is. */
function areaName(address: number, context: StepContext): string | undefined {
  const { machine, wording } = context;
  const region = machine.regions().find(({ start, end }) => address >= start && address < end);
  const { windows } = machine.banking();
  const window = windows.find(({ start, size }) => address >= start && address < start + size);
  const isTelling = region && region.kind !== 'free' && region.kind !== 'program';
  const regionName = isTelling ? wording.regions[region.id] : undefined;
  const switches = window?.switchable && !(regionName && windows.every((other) => other.switchable));
  return (switches ? bankName(machine.memory.physical(address), context) : undefined) ?? regionName;
}

function noteOn(address: number, context: StepContext): string | undefined {
  const symbol = symbolAt(address, context);
  if (symbol) return `\`${symbol}\``;
  return systemName(address, context) ?? labelNear(address, context) ?? areaName(address, context);
}

/** `adres &H5000 (videogeheugen)` */
export function addressPhrase(address: number, context: StepContext): string {
  return `adres ${hexWord(address)}${remark(noteOn(address, context))}`;
}

/** An entry in ROM is often a jump, perhaps by way of a hook, to the routine itself. */
function routineBehind(address: number, { machine }: StepContext): string | undefined {
  const { memory } = machine;
  let at = address;
  for (let jumps = 0; jumps < JUMPS_FOLLOWED && !memory.isWritable(address); jumps++) {
    if (memory.peek(at) === JP_OPCODE) at = memory.peekWord(at + 1);
  }
  return machine.routineAt(at)?.name;
}

/** Where a jump goes: a label, a firmware routine or a bare address. */
export function targetPhrase(address: number, context: StepContext): string {
  const routine = routineBehind(address, context);
  const title = routine ? context.wording.routines[routine]?.title : undefined;
  const symbol = symbolAt(address, context);
  if (symbol) return `\`${symbol}\` (${title ?? hexWord(address)})`;
  return hexWord(address) + remark(title ?? systemName(address, context));
}

/** `poort &H94 (de bankkeuze)`, with all sixteen bits where the device looks at the high ones. */
export function portPhrase({ port, direction }: StepRecord['ports'][number], context: StepContext): string {
  const device = context.machine.description.ports.find(
    (known) => ((port ^ known.number) & known.mask) === 0 && [direction, 'both'].includes(known.direction),
  );
  const number = device && device.mask > 0xff ? hexWord(port) : hexByte(port & 0xff);
  return `poort ${number}${remark(device && context.wording.ports[device.id])}`;
}

function switchSentence({ switches }: StepRecord, context: StepContext): string | undefined {
  if (switches.length === 0) return undefined;
  const shown = switches.map(({ window, to }) => {
    const bank = bankName(to, context) ?? 'geen geheugen';
    return `vanaf ${hexWord(window)} ${switches[0].window === window ? 'zit nu ' : ''}${bank}`;
  });
  const hidden = [...new Set(switches.flatMap(({ from }) => bankName(from, context) ?? []))];
  const verbs = hidden.length === 1 ? 'is uit beeld, maar houdt zijn' : 'zijn uit beeld, maar houden hun';
  return `In het venster ${listed(shown)}${hidden.length > 0 ? `; ${listed(hidden)} ${verbs} inhoud` : ''}.`;
}

function noSwitchSentence({ ports }: StepRecord, { machine }: StepContext): string | undefined {
  const written = ports.find(({ direction }) => direction === 'out')?.port;
  if (written === undefined) return undefined;
  const isSelector = machine
    .banking()
    .selectors.some(({ via, address }) => via === 'port' && [written, written & 0xff].includes(address));
  return isSelector ? 'Er wisselde geen bank.' : undefined;
}

function lostWriteSentence({ writes }: StepRecord, { machine }: StepContext): string | undefined {
  const lost = writes.find(({ physical }) => physical < 0);
  if (!lost) return undefined;
  const selectors = machine.banking().selectors;
  if (selectors.some(({ via, address }) => via === 'memory' && address === lost.address)) return undefined;
  const region = machine.regions().find(({ start, end }) => lost.address >= start && lost.address < end);
  const reason = region?.kind === 'absent' ? 'zit geen geheugen' : 'zit ROM, en dat kun je alleen lezen';
  return `Maar op ${hexWord(lost.address)} ${reason}: de byte ging verloren.`;
}

function screenSentence({ writes }: StepRecord, { machine }: StepContext): string | undefined {
  if (writes.length !== 1) return undefined;
  const [{ address, value }] = writes;
  const character = machine.description.characterOf(value);
  const isShown = machine.spotsOf?.('memory', address).some(({ role }) => role === 'character');
  if (!character || !isShown) return undefined;
  return `Op het scherm is ${value} ${character === ' ' ? 'een spatie' : `het teken “${character}”`}.`;
}

/** What the step did to the machine beyond the bytes that it moved, if anything. */
export function consequence(step: StepRecord, context: StepContext): string | undefined {
  return (
    switchSentence(step, context) ??
    noSwitchSentence(step, context) ??
    lostWriteSentence(step, context) ??
    screenSentence(step, context)
  );
}

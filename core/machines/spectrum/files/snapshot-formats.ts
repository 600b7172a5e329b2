import { FileFault } from '../../../file-fault.ts';
import { wordAt } from '../../../words.ts';
import type { Registers } from '../../../z80/registers.ts';
import { BANK_SIZE, LOCK_BIT, RAM_BITS, ROM_BIT, type SpectrumModel } from '../paging.ts';
import { cutOff, FileReader, foreign } from './file-reader.ts';

/** A whole Spectrum as another emulator saved it. */
export interface SavedMachine {
  readonly model: SpectrumModel;
  readonly registers: Partial<Registers>;
  readonly border: number;
  readonly paging: number;
  /** By bank number of the 128. A 48K has banks 5, 2 and 0. */
  readonly banks: ReadonlyMap<number, Uint8Array>;
  readonly sound?: { readonly selected: number; readonly registers: Uint8Array };
}

const SNA_HEADER = 27;
const SNA_48 = SNA_HEADER + 3 * BANK_SIZE;
const SNA_128 = SNA_48 + 4 + 5 * BANK_SIZE;
/** The longer 128K form holds bank 2 or 5 twice. */
export const SNA_SIZES: readonly number[] = [SNA_48, SNA_128, SNA_128 + BANK_SIZE];

const BANKS_48 = [5, 2, 0];
const BANKS_128 = [0, 1, 2, 3, 4, 5, 6, 7];
/** A 128 with this in its paging port is a 48K. */
const PAGING_48 = ROM_BIT | LOCK_BIT;

const PACK_MARK = 0xed;
const UNPACKED = 0xffff;
const VERSION_2_LENGTH = 23;
const VERSION_3_LENGTHS = [54, 55];
const BANK_OF_PAGE_48: Readonly<Record<number, number>> = { 8: 5, 4: 2, 5: 0 };

export function readSna(file: Uint8Array): SavedMachine {
  const reader = new FileReader(file, 'sna');
  if (!SNA_SIZES.includes(file.length)) {
    const size = SNA_SIZES.find((candidate) => candidate > file.length);
    throw size === undefined ? foreign('sna') : cutOff('sna', size - file.length);
  }
  const i = reader.byte();
  const [hl_, de_, bc_, af_] = Array.from({ length: 4 }, () => reader.word());
  const [l, h, e, d, c, b] = reader.bytes(6);
  const [iy, ix] = [reader.word(), reader.word()];
  const [interrupts, r, f, a] = reader.bytes(4);
  const sp = reader.word();
  const [im, border] = reader.bytes(2);
  if (im > 2) throw foreign('sna');
  const iff = (interrupts >> 2) & 1;
  const registers = {
    i,
    hl_,
    de_,
    bc_,
    af_,
    l,
    h,
    e,
    d,
    c,
    b,
    iy,
    ix,
    r,
    f,
    a,
    sp,
    im,
    iff1: iff,
    iff2: iff,
  };
  const ram = reader.bytes(3 * BANK_SIZE);
  if (reader.atEnd) {
    if (sp < BANK_SIZE || sp === 0xffff) throw foreign('sna');
    const pc = wordAt(ram, sp - BANK_SIZE);
    const banks = split(ram, BANKS_48);
    return { model: '48', registers: { ...registers, pc, sp: sp + 2 }, border, paging: PAGING_48, banks };
  }
  const pc = reader.word();
  const [paging] = reader.bytes(2);
  const banks = split(ram, [5, 2, paging & RAM_BITS]);
  for (const bank of BANKS_128) if (!banks.has(bank)) banks.set(bank, reader.bytes(BANK_SIZE));
  return { model: '128', registers: { ...registers, pc }, border, paging, banks };
}

export function readZ80(file: Uint8Array): SavedMachine {
  const reader = new FileReader(file, 'z80');
  const [a, f, c, b, l, h] = reader.bytes(6);
  const [pc, sp] = [reader.word(), reader.word()];
  const [i, lowR, flagByte, e, d] = reader.bytes(5);
  const [bc_, de_, hl_] = [reader.word(), reader.word(), reader.word()];
  const af_ = (reader.byte() << 8) | reader.byte();
  const [iy, ix] = [reader.word(), reader.word()];
  const [iff1, iff2] = reader.bytes(2).map((byte) => Math.min(byte, 1));
  const im = reader.byte() & 3;
  if (im > 2) throw foreign('z80');
  const flags = flagByte === 0xff ? 1 : flagByte;
  const r = (lowR & 0x7f) | ((flags & 1) << 7);
  const registers = { a, f, c, b, l, h, pc, sp, i, r, e, d, bc_, de_, hl_, af_, iy, ix, iff1, iff2, im };
  const border = (flags >> 1) & 7;
  if (pc === 0) return readLaterVersion(reader, registers, border);
  const size = 3 * BANK_SIZE;
  const ram = flags & 0x20 ? unpack(file.subarray(reader.position), size, 4) : reader.bytes(size);
  return { model: '48', registers, border, paging: PAGING_48, banks: split(ram, BANKS_48) };
}

function readLaterVersion(reader: FileReader, registers: Partial<Registers>, border: number): SavedMachine {
  const length = reader.word();
  if (length !== VERSION_2_LENGTH && !VERSION_3_LENGTHS.includes(length)) throw foreign('z80');
  const header = reader.bytes(length);
  const model = modelOf(header[2], length === VERSION_2_LENGTH);
  const wanted = model === '48' ? BANKS_48 : BANKS_128;
  const banks = new Map<number, Uint8Array>();
  while (!reader.atEnd) {
    const size = reader.word();
    const page = reader.byte();
    const bytes = size === UNPACKED ? reader.bytes(BANK_SIZE) : unpack(reader.bytes(size), BANK_SIZE, 0);
    const bank = model === '48' ? BANK_OF_PAGE_48[page] : page - 3;
    if (wanted.includes(bank)) banks.set(bank, bytes);
  }
  if (banks.size < wanted.length) throw cutOff('z80', 3 * (wanted.length - banks.size));
  return {
    model,
    registers: { ...registers, pc: wordAt(header, 0) },
    border,
    paging: model === '48' ? PAGING_48 : header[3],
    banks,
    sound: { selected: header[6], registers: header.slice(7, 23) },
  };
}

function modelOf(hardware: number, isVersion2: boolean): SpectrumModel {
  if (hardware < (isVersion2 ? 3 : 4)) return '48';
  // The 128 itself, the Pentagon and the +2 page alike.
  if (hardware <= 6 || hardware === 9 || hardware === 12) return '128';
  throw new FileFault('spectrumOtherModel', 'The snapshot is of a model that is not emulated');
}

/** ED ED n b stands for n times b. At most `spare` bytes may be left over. */
function unpack(packed: Uint8Array, size: number, spare: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let from = 0;
  let to = 0;
  while (to < size) {
    const isRun = packed[from] === PACK_MARK && packed[from + 1] === PACK_MARK;
    const [count, next] = isRun ? [packed[from + 2], from + 4] : [1, from + 1];
    if (next > packed.length) throw cutOff('z80', next - packed.length);
    bytes.fill(packed[next - 1], to, to + count);
    to += count;
    from = next;
  }
  if (to > size || packed.length - from > spare) throw foreign('z80');
  return bytes;
}

function split(ram: Uint8Array, banks: readonly number[]): Map<number, Uint8Array> {
  return new Map(
    banks.map((bank, index) => [bank, ram.subarray(index * BANK_SIZE, (index + 1) * BANK_SIZE)]),
  );
}

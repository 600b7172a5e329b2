/**
 * The Z80 sees four pages of 16K. Port A8 gives each page one of four slots, and within a slot a mapper may choose
 * again:
 *
 *               slot 0      slot 1                  slot 2    slot 3
 *     C000      -           -                       -         RAM ┐ with a memory mapper, the
 *     8000      -           cartridge ┐ or banks    -         RAM │ segments that ports FC-FF
 *     4000      BASIC       cartridge ┘ of it       -         RAM │ choose
 *     0000      BIOS        -                       -         RAM ┘
 *
 * In physical memory the system ROM comes first, then the RAM, then the cartridge.
 */
import { PageTable } from '../../chips/page-table.ts';
import type { Bank, Banking, Selector } from '../description.ts';
import { FIRST_WINDOW, MAPPER_CHIPS, PAGE, type CartridgeShape } from './cartridge.ts';
import { PORT } from './ports.ts';

export const ROM_SIZE = 2 * PAGE;
export const SLOT = { rom: 0, cartridge: 1, ram: 3 } as const;
const PAGES = [0, 1, 2, 3];

/** What is plugged in. */
interface Fittings {
  /** Undefined for 64K without a mapper. */
  readonly segmentCount: number | undefined;
  readonly cartridge: CartridgeShape | undefined;
}

export interface SlotsState {
  fittings: Fittings;
  primary: number;
  segments: number[];
  cartridgeBanks: number[];
}

export class Slots {
  fittings: Fittings = { segmentCount: undefined, cartridge: undefined };
  /** Port A8. */
  primary = 0;
  /** For each page and each window of a MegaROM, the byte last written. */
  private segments: number[] = [];
  private cartridgeBanks: number[] = [];

  constructor(
    private readonly memory: PageTable,
    private readonly onSelected: (selectorId: string, value: number) => void,
  ) {
    memory.onUnmappedWrite = (address, value) => this.writeToRom(address, value);
  }

  /** Builds the memory anew, as at switch-on. */
  fit(fittings: Fittings, rom: Uint8Array, cartridge: Uint8Array = new Uint8Array()): void {
    this.fittings = fittings;
    this.memory.restore(new PageTable(this.cartridgeStart + (fittings.cartridge?.size ?? 0)));
    this.memory.bytes.set(rom);
    this.memory.bytes.fill(0xff, this.cartridgeStart).set(cartridge, this.cartridgeStart);
    this.primary = 0;
    this.segments = fittings.segmentCount === undefined ? [...PAGES] : PAGES.toReversed();
    this.cartridgeBanks = [...(this.mapperChip?.banksAtReset ?? [])];
    this.map();
  }

  slotOf(page: number): number {
    return (this.primary >> (2 * page)) & 3;
  }

  isEmptyAt(address: number): boolean {
    return this.memory.physical(address) >= this.cartridgeStart + (this.fittings.cartridge?.size ?? 0);
  }

  selectSlots(value: number): void {
    this.primary = value;
    this.select('slots', value);
  }

  selectSegment(page: number, value: number): void {
    if (this.fittings.segmentCount === undefined) return;
    this.segments[page] = value;
    this.select(`segmentOfPage${page}`, value);
  }

  /** A mapper keeps only the bits that it needs; the others read as 1. */
  readSegment(page: number): number {
    const { segmentCount = 1 } = this.fittings;
    return (this.segments[page] | -(2 ** Math.ceil(Math.log2(segmentCount)))) & 0xff;
  }

  private writeToRom(address: number, value: number): void {
    if (this.slotOf(address >> 14) !== SLOT.cartridge) return;
    const hit = this.mapperChip?.switches.find(
      (one) => address >= one.address && address < one.address + one.size,
    );
    if (!hit) return;
    this.cartridgeBanks[hit.window] = value;
    this.select(`cartridgeWindow${hit.window}`, value);
  }

  private select(selectorId: string, value: number): void {
    this.map();
    this.onSelected(selectorId, value);
  }

  private get ramPages(): number {
    return this.fittings.segmentCount ?? PAGES.length;
  }

  private get cartridgeStart(): number {
    return ROM_SIZE + this.ramPages * PAGE;
  }

  private get mapperChip(): (typeof MAPPER_CHIPS)['ascii8'] | undefined {
    const mapper = this.fittings.cartridge?.mapper ?? 'plain';
    return mapper === 'plain' ? undefined : MAPPER_CHIPS[mapper];
  }

  private map(): void {
    const { memory } = this;
    for (const page of PAGES) {
      const address = page * PAGE;
      const slot = this.slotOf(page);
      if (slot === SLOT.ram)
        memory.mapRam(address, PAGE, ROM_SIZE + (this.segments[page] % this.ramPages) * PAGE);
      else if (slot === SLOT.rom && address < ROM_SIZE) memory.mapRom(address, PAGE, address);
      else if (slot === SLOT.cartridge) this.mapCartridge(address);
      else memory.unmap(address, PAGE);
    }
  }

  private mapCartridge(pageStart: number): void {
    const { start = 0, size = 0 } = this.fittings.cartridge ?? {};
    const bankSize = this.mapperChip?.bankSize ?? PAGE;
    for (let address = pageStart; address < pageStart + PAGE; address += bankSize) {
      const place = (address - start) / bankSize;
      const bank = this.mapperChip ? (this.cartridgeBanks[place] ?? -1) : place;
      const offset = this.mapperChip && bank >= 0 ? (bank * bankSize) % size : bank * bankSize;
      if (offset >= 0 && offset < size) this.memory.mapRom(address, bankSize, this.cartridgeStart + offset);
      else this.memory.unmap(address, bankSize);
    }
  }

  banking(): Banking {
    const windows = PAGES.flatMap((page) => {
      const isHalved = (page === 1 || page === 2) && this.mapperChip?.bankSize === PAGE / 2;
      const size = isHalved ? PAGE / 2 : PAGE;
      return (isHalved ? [0, size] : [0]).map((offset) => ({
        start: page * PAGE + offset,
        size,
        switchable: true,
      }));
    });
    return { windows, banks: this.banks(), selectors: this.selectors() };
  }

  /** A bank that has a fixed place bears the number of its page. */
  private banks(): Bank[] {
    const { segmentCount, cartridge } = this.fittings;
    const run = (first: Bank, count: number): Bank[] =>
      Array.from({ length: count }, (_, index) => ({
        ...first,
        number: first.number + index,
        physical: first.physical + index * first.size,
      }));
    const size = this.mapperChip?.bankSize ?? PAGE;
    const naming = this.mapperChip
      ? { group: 'cartridgeBank', number: 0 }
      : { group: 'slot1', number: (cartridge?.start ?? 0) / PAGE };
    const ramGroup = segmentCount === undefined ? 'slot3' : 'segment';
    return [
      ...run({ group: 'slot0', number: 0, kind: 'rom', physical: 0, size: PAGE }, ROM_SIZE / PAGE),
      ...run({ ...naming, kind: 'rom', physical: this.cartridgeStart, size }, (cartridge?.size ?? 0) / size),
      ...run({ group: ramGroup, number: 0, kind: 'ram', physical: ROM_SIZE, size: PAGE }, this.ramPages),
    ];
  }

  private selectors(): Selector[] {
    const fields = PAGES.map((page) => ({
      id: `slotOfPage${page}`,
      mask: 3 << (2 * page),
      window: page * PAGE,
    }));
    const selectors: Selector[] = [
      { id: 'slots', via: 'port', address: PORT.slots, value: this.primary, fields },
    ];
    const chip = this.mapperChip;
    for (const { address, window } of chip?.switches ?? []) {
      const field = {
        id: 'bankNumber',
        mask: 0xff,
        group: 'cartridgeBank',
        window: FIRST_WINDOW + window * (chip?.bankSize ?? 0),
      };
      const value = this.cartridgeBanks[window];
      selectors.push({ id: `cartridgeWindow${window}`, via: 'memory', address, value, fields: [field] });
    }
    for (const page of this.fittings.segmentCount === undefined ? [] : PAGES) {
      const field = { id: 'segmentNumber', mask: 0xff, group: 'segment', window: page * PAGE };
      const address = PORT.segmentOfPage0 + page;
      selectors.push({
        id: `segmentOfPage${page}`,
        via: 'port',
        address,
        value: this.segments[page],
        fields: [field],
      });
    }
    return selectors;
  }

  snapshot(): SlotsState {
    const { fittings, primary } = this;
    return { fittings, primary, segments: [...this.segments], cartridgeBanks: [...this.cartridgeBanks] };
  }

  /** The page table restores itself. */
  restore(state: SlotsState): void {
    this.fittings = state.fittings;
    this.primary = state.primary;
    this.segments = [...state.segments];
    this.cartridgeBanks = [...state.cartridgeBanks];
  }
}

import { findSpriteEvents } from './tms9918-sprites.ts';

export const VRAM_SIZE = 0x4000;
export const VDP_REGISTER_COUNT = 8;

export const STATUS = { frameEnded: 0x80, fifthSprite: 0x40, collision: 0x20, spriteNumber: 0x1f } as const;
const INTERRUPT_ON = 0x20;
const COMMAND = { register: 0x80, write: 0x40 } as const;

export interface Tms9918State {
  vram: Uint8Array;
  registers: Uint8Array;
  status: number;
  address: number;
  readAhead: number;
  firstByte: number | undefined;
}

/** The video chip as the CPU meets it: 16K of memory of its own and eight registers, all behind two ports. */
export class Tms9918 {
  readonly vram = new Uint8Array(VRAM_SIZE);
  /** As last written, unused bits included. */
  readonly registers = new Uint8Array(VDP_REGISTER_COUNT);
  status = 0;
  /** Where the next access to the data port goes. */
  address = 0;
  private readAhead = 0;
  /** The first half of a command, while the second is awaited. */
  private firstByte: number | undefined = undefined;

  /** `beforeWrite` hears of every change to the memory and the registers. */
  constructor(
    private readonly beforeWrite: (space: 'vram' | 'vdp', address: number, value: number) => void,
  ) {}

  get interruptLine(): boolean {
    return (this.status & STATUS.frameEnded) !== 0 && (this.registers[1] & INTERRUPT_ON) !== 0;
  }

  readData(): number {
    const value = this.readAhead;
    this.readAhead = this.vram[this.address];
    this.moveOn();
    return value;
  }

  writeData(value: number): void {
    this.beforeWrite('vram', this.address, value);
    this.readAhead = this.vram[this.address] = value;
    this.moveOn();
  }

  readStatus(): number {
    const { status } = this;
    this.status &= STATUS.spriteNumber;
    this.firstByte = undefined;
    return status;
  }

  writeControl(value: number): void {
    const { firstByte } = this;
    if (firstByte === undefined) {
      this.firstByte = value;
      this.address = (this.address & 0x3f00) | value;
    } else if (value & COMMAND.register) {
      this.writeRegister(value, firstByte);
    } else {
      this.seek((value << 8) | firstByte, value & COMMAND.write ? 'write' : 'read');
    }
  }

  /** What a whole register command does. */
  writeRegister(register: number, value: number): void {
    const index = register % VDP_REGISTER_COUNT;
    this.beforeWrite('vdp', index, value);
    this.registers[index] = value;
    this.firstByte = undefined;
  }

  /** What a whole address command does. */
  seek(address: number, purpose: 'read' | 'write'): void {
    this.address = address & (VRAM_SIZE - 1);
    this.firstByte = undefined;
    if (purpose === 'read') this.readData();
  }

  /** The last line of the picture has been drawn. A fifth sprite is remembered until the status is read. */
  endFrame(): void {
    const events = findSpriteEvents(this);
    if (events?.collision) this.status |= STATUS.collision;
    if (events && !(this.status & (STATUS.fifthSprite | STATUS.frameEnded))) {
      const sprite = events.fifth === undefined ? events.last : STATUS.fifthSprite | events.fifth;
      this.status = (this.status & ~STATUS.spriteNumber) | sprite;
    }
    this.status |= STATUS.frameEnded;
  }

  private moveOn(): void {
    this.address = (this.address + 1) & (VRAM_SIZE - 1);
    this.firstByte = undefined;
  }

  snapshot(): Tms9918State {
    const { status, address, readAhead, firstByte } = this;
    return {
      vram: this.vram.slice(),
      registers: this.registers.slice(),
      status,
      address,
      readAhead,
      firstByte,
    };
  }

  restore(state: Tms9918State): void {
    this.vram.set(state.vram);
    this.registers.set(state.registers);
    this.status = state.status;
    this.address = state.address;
    this.readAhead = state.readAhead;
    this.firstByte = state.firstByte;
  }
}

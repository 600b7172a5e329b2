import { PageTable } from '../../chips/page-table.ts';
import type { Ports } from '../../z80/cpu.ts';
import type { Banking, MachineDescription, Region } from '../description.ts';
import { Machine } from '../machine.ts';

export interface BareZ80Options {
  /** Default: reads give FF and writes are lost. */
  readonly ports?: Partial<Ports>;
}

const isPrintable = (code: number): boolean => code >= 0x20 && code < 0x7f;

const DESCRIPTION: MachineDescription = {
  model: 'z80',
  name: 'Z80',
  clockHz: 4_000_000,
  tstatesPerFrame: 80_000,
  spaces: {},
  ports: [],
  systemVariables: [],
  hooks: [],
  code: { origin: 0x8000, stack: 0xff00 },
  characterOf: (code) => (isPrintable(code) ? String.fromCharCode(code) : undefined),
  codeOf: (character) => (isPrintable(character.charCodeAt(0)) ? character.charCodeAt(0) : undefined),
};

/** A Z80 with 64K of RAM and nothing else. It is idle once it has executed HALT. */
export class BareZ80 extends Machine<undefined> {
  readonly description = DESCRIPTION;
  readonly firmware = undefined;
  readonly basic = undefined;

  constructor(private readonly options: BareZ80Options = {}) {
    super(new PageTable(0x10000));
    this.memory.mapRam(0, 0x10000, 0);
  }

  regions(): Region[] {
    return [{ id: 'ram', kind: 'free', start: 0, end: 0x10000 }];
  }

  banking(): Banking {
    return { windows: [], banks: [], selectors: [] };
  }

  protected override isIdleWhenHalted(): boolean {
    return true;
  }

  protected readPort(port: number): number {
    const { ports } = this.options;
    if (!ports?.read) return 0xff;
    const read = (): number => (ports.read?.(port) ?? 0xff) & 0xff;
    return this.outside ? this.outside.ask(read) : read();
  }

  protected writePort(port: number, value: number): void {
    const write = (): void => this.options.ports?.write?.(port, value);
    if (this.outside) this.outside.tell(write);
    else write();
  }

  protected interruptLine(): boolean {
    return false;
  }

  protected saveParts(): undefined {
    return undefined;
  }

  protected restoreParts(): void {}
}

/**
 * The paper of a dot-matrix printer that speaks Epson's codes. Distances are in the printer's own steps: `x` in
 * 1/120 inch and `y` in 1/72 inch, which is the distance between two pins.
 */
export const CHARACTER_WIDTH = 12;
const LINE_HEIGHT = 12;
const PAPER_WIDTH = 80 * CHARACTER_WIDTH;
const PAGE_HEIGHT = 66 * LINE_HEIGHT;
/** What is printed after this many bytes is lost: the paper has run out. */
const LONGEST_PRINT = 1 << 20;

interface PaperText {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly underlined: boolean;
}

export interface PaperDots {
  readonly x: number;
  readonly y: number;
  /** From one column to the next. */
  readonly dotWidth: number;
  /** Eight pins a column; bit 7 is the top one. */
  readonly columns: Uint8Array;
}

export interface PaperView {
  readonly online: boolean;
  /** Everything that the printer was sent. */
  readonly bytes: Uint8Array;
  /** The text alone, a line for each line feed. */
  readonly lines: readonly string[];
  readonly texts: readonly PaperText[];
  readonly dots: readonly PaperDots[];
  readonly width: number;
  readonly height: number;
}

export interface PrinterState {
  online: boolean;
  bytes: Uint8Array;
}

/** Keeps the bytes; what they look like on paper is worked out when someone looks. */
export class PrinterPaper {
  online = true;
  private bytes: number[] = [];

  constructor(private readonly characterOf: (code: number) => string | undefined = asciiCharacter) {}

  print(byte: number): void {
    if (this.online && this.bytes.length < LONGEST_PRINT) this.bytes.push(byte);
  }

  tearOff(): void {
    this.bytes = [];
  }

  view(): PaperView {
    const bytes = Uint8Array.from(this.bytes);
    const { lines, texts, dots, y } = new PrintHead(bytes, this.characterOf).printAll();
    if (lines.at(-1) === '') lines.pop();
    return { online: this.online, bytes, lines, texts, dots, width: PAPER_WIDTH, height: y + LINE_HEIGHT };
  }

  snapshot(): PrinterState {
    return { online: this.online, bytes: Uint8Array.from(this.bytes) };
  }

  restore(state: PrinterState): void {
    this.online = state.online;
    this.bytes = Array.from(state.bytes);
  }
}

function asciiCharacter(code: number): string | undefined {
  return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : undefined;
}

const CONTROL = { back: 8, tab: 9, lineFeed: 10, formFeed: 12, return: 13, escape: 27 } as const;
/** Philips' own printers underline between these two. */
const UNDERLINE_ON = 30;
const UNDERLINE_OFF = 31;
const TAB_WIDTH = 8 * CHARACTER_WIDTH;
/** The dot width for each density of ESC *. */
const DENSITIES = [2, 1, 1, 0.5, 1.5, 120 / 72, 120 / 90];
const DENSITY_OF_COMMAND: Readonly<Record<string, number>> = { K: 0, L: 1, Y: 2, Z: 3 };
const SPACING_OF_COMMAND: Readonly<Record<string, number>> = { 0: 9, 1: 7, 2: LINE_HEIGHT };
/** Commands that change nothing that we draw, but have a byte behind them that is no text. */
const COMMANDS_WITH_ARGUMENT = '!CNQRSUWlpx';

class PrintHead {
  readonly lines = [''];
  readonly texts: PaperText[] = [];
  readonly dots: PaperDots[] = [];
  y = 0;
  private x = 0;
  private spacing = LINE_HEIGHT;
  private underlined = false;
  private position = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly characterOf: (code: number) => string | undefined,
  ) {}

  printAll(): this {
    while (this.position < this.bytes.length) this.obey(this.next());
    return this;
  }

  private next(): number {
    return this.bytes[this.position++] ?? 0;
  }

  private obey(code: number): void {
    if (code === CONTROL.escape) this.obeyEscape(String.fromCharCode(this.next()));
    else if (code === CONTROL.return) this.x = 0;
    else if (code === CONTROL.lineFeed) this.feed(this.spacing);
    else if (code === CONTROL.formFeed) this.feed(PAGE_HEIGHT - (this.y % PAGE_HEIGHT));
    else if (code === CONTROL.back) this.x = Math.max(0, this.x - CHARACTER_WIDTH);
    else if (code === CONTROL.tab) this.x += TAB_WIDTH - (this.x % TAB_WIDTH);
    else if (code === UNDERLINE_ON || code === UNDERLINE_OFF) this.underlined = code === UNDERLINE_ON;
    else if (code >= 0x20) this.strike(this.characterOf(code) ?? ' ');
  }

  private obeyEscape(command: string): void {
    if (command in DENSITY_OF_COMMAND) this.strikeDots(DENSITY_OF_COMMAND[command]);
    else if (command === '*') this.strikeDots(this.next());
    else if (command in SPACING_OF_COMMAND) this.spacing = SPACING_OF_COMMAND[command];
    else if (command === 'A') this.spacing = this.next();
    else if (command === '3') this.spacing = this.next() / 3;
    else if (command === 'J') this.y += this.next() / 3;
    else if (command === '-') this.underlined = (this.next() & 1) === 1;
    else if (command === '@') [this.spacing, this.underlined] = [LINE_HEIGHT, false];
    else if (COMMANDS_WITH_ARGUMENT.includes(command)) this.next();
  }

  private feed(distance: number): void {
    this.x = 0;
    this.y += distance;
    this.lines.push('');
  }

  private strike(character: string): void {
    if (this.x + CHARACTER_WIDTH > PAPER_WIDTH) this.feed(this.spacing);
    const { x, y, underlined, texts, lines } = this;
    const last = texts.at(-1);
    const joins = last?.y === y && last.underlined === underlined;
    if (joins && last.x + last.text.length * CHARACTER_WIDTH === x) {
      texts[texts.length - 1] = { ...last, text: last.text + character };
    } else {
      texts.push({ x, y, text: character, underlined });
    }
    const column = Math.floor(x / CHARACTER_WIDTH);
    const line = lines[lines.length - 1].padEnd(column);
    // Striking over a letter, as for an underline, leaves the letter readable.
    if ((line[column] ?? ' ') === ' ') {
      lines[lines.length - 1] = line.slice(0, column) + character + line.slice(column + 1);
    }
    this.x += CHARACTER_WIDTH;
  }

  private strikeDots(density: number): void {
    const dotWidth = DENSITIES[density] ?? DENSITIES[0];
    const count = this.next() | (this.next() << 8);
    const fitting = Math.min(count, Math.max(0, Math.floor((PAPER_WIDTH - this.x) / dotWidth)));
    const columns = this.bytes.slice(this.position, this.position + fitting);
    this.dots.push({ x: this.x, y: this.y, dotWidth, columns });
    this.position += count;
    this.x += columns.length * dotWidth;
  }
}

import type {
  BasicStatus,
  BasicSystem,
  DialectDescription,
  Field,
  FrameView,
  LineView,
  ListingFault,
  NumberParts,
  VariableView,
} from '../../system.ts';
import type { Interpreter } from '../interpreter.ts';
import { LINE_HEADER } from '../memory/program.ts';
import { COLON } from '../text/lexicon.ts';
import { listPieces, listText, type ListedPiece } from '../text/list.ts';
import { describeDialect } from '../text/split.ts';
import { DOUBLE, INTEGER, SINGLE } from '../values.ts';
import { enterListing } from './enter.ts';
import { FORMAT_NAMES, pointerField, readable, wordField } from './fields.ts';
import { viewFrames, viewVariables } from './variables.ts';

/** What the notebook and the debugger see of an interpreter. */
export class MicrosoftBasic implements BasicSystem {
  readonly dialect: DialectDescription;

  constructor(private readonly basic: Interpreter) {
    this.dialect = describeDialect(basic.dialect.lexicon.vocabulary);
  }

  enter(listing: string): ListingFault[] {
    return enterListing(this.basic, listing);
  }

  private get isStarted(): boolean {
    return this.basic.activity !== undefined;
  }

  private lineAddresses(): number[] {
    return this.isStarted ? [...this.basic.program.lines()] : [];
  }

  list(): string {
    const { basic } = this;
    const textAt = (line: number): string => listText(basic.dialect.lexicon, basic.peek, line + LINE_HEADER);
    return this.lineAddresses()
      .map((line) => `${basic.program.numberAt(line)} ${readable(basic, textAt(line))}`)
      .join('\n');
  }

  status(): BasicStatus {
    const { activity = 'running', failure, line } = this.basic;
    if (failure) return { activity, error: failure };
    return line === undefined || !this.isStarted ? { activity } : { activity, line };
  }

  statement(): ReturnType<BasicSystem['statement']> {
    const { basic } = this;
    const { pc } = basic.cpu;
    const isBetween = this.isBetweenStatements;
    const place = isBetween ? this.comingStatement() : { line: basic.line, text: basic.statementAt };
    if (place?.text === undefined) return undefined;
    const address = basic.cursor(place.text).skipBlanks().position & 0xffff;
    const length = Math.max(0, basic.translations.at('statement', place.text & 0xffff).end - address);
    const mustWait = pc === basic.dialect.entries.nextStatement && basic.dialect.needsAttention(basic);
    const starting = isBetween && !mustWait && basic.host.nextStep() === 'routine';
    return place.line === undefined
      ? { address, length, starting }
      : { line: place.line, address, length, starting };
  }

  private get isBetweenStatements(): boolean {
    const { nextStatement, beginStatement, innerStatement } = this.basic.dialect.entries;
    const { pc } = this.basic.cpu;
    return pc === nextStatement || pc === beginStatement || pc === innerStatement;
  }

  private comingStatement(): { line: number | undefined; text: number } | undefined {
    const { cpu, memory, dialect, line } = this.basic;
    const separator = memory.peek(cpu.hl);
    if (cpu.pc === dialect.entries.innerStatement || separator === COLON) return { line, text: cpu.hl + 1 };
    if (separator !== 0 || memory.peekWord(cpu.hl + 1) === 0) return undefined;
    return { line: memory.peekWord(cpu.hl + 3), text: cpu.hl + 1 + LINE_HEADER };
  }

  lines(): LineView[] {
    const { basic } = this;
    return this.lineAddresses().map((line) => {
      const pieces = listPieces(basic.dialect.lexicon, basic.peek, line + LINE_HEADER);
      const end = pieces.reduce((address, { length }) => address + length, line + LINE_HEADER);
      const fields: Field[] = [
        pointerField(basic, 'link', line),
        wordField(basic, 'lineNumber', line + 2),
        ...pieces.map((piece) => this.fieldOf(piece)),
        { role: 'end', address: end, length: 1, text: '' },
      ];
      return { number: basic.program.numberAt(line), fields };
    });
  }

  /** A packed number's format is that of the bytes behind its first. */
  private fieldOf(piece: ListedPiece): Field {
    const size = piece.length - 1;
    const field = { ...piece, text: readable(this.basic, piece.text) };
    const hasFormat = piece.role === 'number' && (size === INTEGER || size === SINGLE || size === DOUBLE);
    return hasFormat ? { ...field, format: FORMAT_NAMES[size] } : field;
  }

  variables(): VariableView[] {
    return this.isStarted ? viewVariables(this.basic) : [];
  }

  frames(): FrameView[] {
    const { basic } = this;
    if (!this.isStarted) return [];
    return viewFrames(basic, this.isBetweenStatements ? basic.cpu.sp : basic.word('statementStack'));
  }

  /** A byte in front of the number, as a constant in a line has, plays no part. */
  numberParts(format: string, bytes: Uint8Array): NumberParts {
    const size = ([SINGLE, DOUBLE] as const).find((type) => FORMAT_NAMES[type] === format) ?? INTEGER;
    const own = bytes.slice(-size);
    const parts =
      size === INTEGER
        ? { negative: own[1] >= 0x80, layout: ['mmmmmmmm', 'smmmmmmm'] }
        : this.basic.dialect.numbers.parts(own);
    return {
      ...parts,
      layout: [...Array<string>(bytes.length - own.length).fill('--------'), ...parts.layout],
    };
  }
}

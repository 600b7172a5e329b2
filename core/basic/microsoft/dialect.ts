import type { FirmwareHost } from '../../z80/firmware.ts';
import type { Registers } from '../../z80/registers.ts';
import type { ErrorName } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import type { Literal, NumberFormat } from './numbers/format.ts';
import type { Lexicon } from './text/lexicon.ts';
import type { Translator } from './translate/translator.ts';
import type { NumberType, RealType } from './values.ts';

/** One step of a statement or script. It keeps no state: whatever it must remember goes on the value stack. */
export type Operation = (basic: Interpreter) => void;

/** Reads a statement or function from just behind its keyword, and emits its operations. */
export type Rule = (t: Translator) => void;

/** What the engine asks of a machine. */
export interface BasicHost extends FirmwareHost {
  /** As `charge`, but less with the option `fast`. */
  work(tstates: number): void;
  input(port: number): number;
  output(port: number, value: number): void;
  nextStep(): string;
  runUntilIdle(seconds: number): boolean;
  setRegisters(registers: Partial<Registers>): void;
  noteInput(): void;
}

/** Where the system variables lie, with Microsoft's names for them. All are words unless they say otherwise. */
export interface Addresses {
  /** TXTTAB, VARTAB, ARYTAB, STREND. */
  readonly program: number;
  readonly variables: number;
  readonly arrays: number;
  readonly free: number;
  /** STKTOP, FRETOP, MEMSIZ. */
  readonly stackTop: number;
  readonly stringsFree: number;
  readonly stringsTop: number;
  /** TEMPPT. Ten descriptors follow it, and one more as scratch. */
  readonly temporaries: number;
  /** PRMSTK. PRMLEN, PARM1, PRMPRV, PRMLN2 and PARM2 follow it. */
  readonly parameters: number;
  /** DEFTBL: a byte for each letter. */
  readonly defaultTypes: number;
  /** CURLIN, DOT. */
  readonly line: number;
  readonly dotLine: number;
  /** SAVTXT, SAVSTK: the text and stack pointers as the statement began. */
  readonly statementText: number;
  readonly statementStack: number;
  /** OLDLIN, OLDTXT: where CONT goes on. */
  readonly stoppedLine: number;
  readonly stoppedText: number;
  /** ERRFLG (a byte), ERRLIN, ERRTXT, ONELIN, ONEFLG (a byte). */
  readonly errorNumber: number;
  readonly errorLine: number;
  readonly errorText: number;
  readonly handler: number;
  readonly inHandler: number;
  /** DATPTR, DATLIN. */
  readonly data: number;
  readonly dataLine: number;
  /** AUTFLG (a byte), AUTLIN, AUTINC. */
  readonly auto: number;
  readonly autoLine: number;
  readonly autoStep: number;
  /** TRCFLG, PRTFLG, VALTYP: bytes. */
  readonly trace: number;
  readonly toPrinter: number;
  readonly valueType: number;
  /** USRTAB: ten words. */
  readonly usr: number;
  /** KBUF, the tokenised command, and BUF, the line as text. */
  readonly command: number;
  readonly buffer: number;
  /** Three bytes of ROM that describe an empty string. */
  readonly emptyDescriptor: number;
}

/** Traps that the engine answers; `engineRoutines` gives their routines. */
export interface Entries {
  /** NEWSTT: HL is on the colon or zero before a statement. */
  readonly nextStatement: number;
  /** The same, once hooks, traps and the break key have had their turn. */
  readonly beginStatement: number;
  /** HL is just before a command, or the statement after THEN or ELSE. */
  readonly innerStatement: number;
  /** Goes on with an operation that called machine code or waited. */
  readonly resume: number;
  /** What USR returns to: it pops the text pointer. */
  readonly usrReturn: number;
  /** Resets the stack and says Ok. */
  readonly warmStart: number;
}

/** Any of these may `call` machine code, at most once. */
export interface Console {
  /** To the screen or to the device that output goes to now. */
  write(basic: Interpreter, code: number): void;
  /** Ends a line that is open on the printer, and sends output to the screen again. */
  release(basic: Interpreter): void;
  /** Calls the line editor, which returns with the text behind HL, or with carry after a break. */
  readLine(basic: Interpreter, purpose: 'command' | 'input' | 'lineInput'): void;
  /** Before each line of LIST, with HL on its number. */
  pollBreak(basic: Interpreter): void;
  /** From 0, on the current device. */
  column(basic: Interpreter): number;
  /** Whether a number of this length, with its last blank, may start here. */
  fitsNumber(basic: Interpreter, length: number): boolean;
  /** Whether a comma in PRINT finds another zone on this line. */
  hasNextZone(basic: Interpreter): boolean;
}

/** Texts with their control codes. `line` is undefined in a command. */
export interface Messages {
  ready(basic: Interpreter): string;
  error(basic: Interpreter, text: string, line: number | undefined): string;
  stopped(basic: Interpreter, line: number | undefined): string;
  readonly redo: string;
  readonly extraIgnored: string;
}

type ByType = Readonly<Record<NumberType, number>>;

/** T-states. */
export interface Costs {
  readonly statement: number;
  readonly expression: number;
  readonly operator: number;
  readonly variable: number;
  readonly subscript: number;
  readonly assignment: number;
  /** What a keyword takes on top of these; a function that is not named takes `operator`. */
  readonly keywords: Readonly<Record<string, number>>;
  readonly add: ByType;
  readonly multiply: ByType;
  readonly divide: ByType;
  readonly compare: ByType;
  readonly print: ByType;
  readonly power: number;
  /** A change of type. */
  readonly conversion: number;
  /** Reading a number that is text. */
  literal(literal: Literal, type: NumberType): number;
  /** Each one passed in a search. */
  readonly skipVariable: number;
  readonly skipLine: number;
  readonly skipCharacter: number;
  readonly newString: number;
  readonly copyByte: number;
}

/** Built once and shared by all machines of a model. */
export interface Dialect {
  readonly lexicon: Lexicon;
  readonly numbers: NumberFormat;
  readonly addresses: Addresses;
  readonly entries: Entries;
  readonly console: Console;
  readonly messages: Messages;
  readonly costs: Costs;
  readonly errorNumbers: Readonly<Record<ErrorName, number>>;
  /** The error whose text stands for numbers that have none. */
  unprintable(number: number): number | undefined;
  readonly defaultType: RealType;
  /** Where the accumulator holds each type. A string's descriptor is pointed at from the integer's place. */
  readonly accumulator: ByType;
  /** The widest type that FOR counts in. Its frame has room for a step and a limit of that size. */
  readonly loopType: RealType;
  /** What a FOR frame has as the sign of STEP 0. The loop ends when a comparison with the limit gives this. Default 0. */
  readonly signOfNoStep?: number;
  /** The bytes of a GOSUB frame between its token and its line number. */
  readonly gosubExtra: number;
  /** The bytes that must stay free under the stack. */
  readonly stackMargin: number;
  /** The characters of a typed line. */
  readonly longestLine: number;
  readonly allowsInputInCommand?: boolean;
  /** Whether PRINT USING knows `&`. */
  readonly hasWholeStringField?: boolean;

  /** By keyword, or by character such as `_`. Spread `STATEMENTS`, `FUNCTIONS` and `SCRIPTS`, then add or replace. */
  readonly statements: Readonly<Record<string, Rule | undefined>>;
  readonly functions: Readonly<Record<string, Rule | undefined>>;
  /** Lists of operations that come from no text. The script `betweenStatements` is the dialect's to give. */
  readonly scripts: Readonly<Record<string, readonly Operation[]>>;
  /**
   * Whether `betweenStatements` must run before the next statement: for a hook, a trap or the break key. It changes
   * nothing. That script finds the text pointer in HL, and ends with `jumpTo(entries.beginStatement)`.
   */
  needsAttention(basic: Interpreter): boolean;
  /** What else RUN, CLEAR, NEW and a changed program reset. */
  onClear?(basic: Interpreter): void;
}

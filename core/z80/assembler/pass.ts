import type { AssembleOptions, AssemblyError, AssemblyErrorCode } from '../assembly.ts';
import type { Instruction } from '../instructions.ts';
import { Conditions, isConditional } from './conditions.ts';
import { DATA_DIRECTIVES } from './data.ts';
import { withComma } from './diagnose.ts';
import { encode } from './encode.ts';
import { errorAt, ErrorList, type Details, type Fail } from './errors.ts';
import type { Token } from './lexer.ts';
import { LIMITS, MEMORY_SIZE } from './limits.ts';
import { argumentsSize, expand, readBlock, type Block, type Line } from './macros.ts';
import { Output } from './output.ts';
import { directiveIn, parseStatements, splitOperands, type Statement } from './statement.ts';
import type { Symbols } from './symbols.ts';
import { looksLikeInstruction, reportUnknownOperation } from './unknown-words.ts';
import { Values } from './values.ts';
import { mnemonicOf, type Directive } from './vocabulary.ts';

/** The source, or one expansion, and how far it has been read. */
interface Reading {
  readonly lines: readonly Line[];
  readonly conditions: Conditions;
  next: number;
  hasExited?: boolean;
}

/** One walk through the source, from its first line to END. */
export class Pass {
  readonly errors = new ErrorList();
  readonly output: Output;
  entry: number | undefined;
  /** The limit that ended the walk. */
  refusal: AssemblyError | undefined;

  private readonly values: Values;
  private readonly macros = new Map<string, Block>();
  /** The macro calls and repeats being expanded, the outermost first. */
  private readonly calls: Token[] = [];
  private readonly loneWords: { token: Token; isUsed: () => boolean }[] = [];
  private indentsInstructions = false;
  private expandedSize = 0;
  private expansions = 0;
  private hasEnded = false;

  constructor(
    readonly symbols: Symbols,
    options: AssembleOptions,
  ) {
    this.output = new Output((options.origin ?? 0) & 0xffff);
    this.values = new Values(symbols, this.fail, options.codeOf);
  }

  private readonly fail: Fail = (code, at, details) => {
    if (!this.errors.isFull) this.errors.add(errorAt(code, at, details));
    return undefined;
  };

  private readonly isMacro = (word: string): boolean => this.macros.has(word);

  private refuse(code: AssemblyErrorCode, token: Token, details?: Details): void {
    this.refusal ??= errorAt(code, [this.calls[0] ?? token], details);
    this.hasEnded = true;
  }

  run(lines: readonly Line[]): void {
    this.read(lines);
    this.symbols.resolvePending();
    if (!this.refusal) this.checkLoneWords();
  }

  /** False after EXITM. */
  private read(lines: readonly Line[]): boolean {
    const reading: Reading = { lines, conditions: new Conditions(this.fail), next: 0 };
    while (reading.next < lines.length) {
      for (const statement of parseStatements(lines[reading.next++], this.isMacro)) {
        this.follow(statement, reading);
        if (this.hasEnded || reading.hasExited) return false;
      }
    }
    reading.conditions.close();
    return true;
  }

  private follow(statement: Statement, reading: Reading): void {
    const { label, operation, rest } = statement;
    const macro = operation && this.macros.get(operation.word);
    const directive = macro ? undefined : directiveIn(statement);
    const { conditions } = reading;
    this.values.here = this.output.address + this.output.phase;
    if (operation && isConditional(directive)) {
      if (conditions.isActive) this.defineLabel(label);
      return conditions.follow(directive, operation, () => this.test(directive, operation, rest));
    }
    if (!conditions.isActive) return;
    if (!operation && label && !statement.hasColon) {
      this.loneWords.push({ token: label, isUsed: this.symbols.usageOf(label) });
    }
    if (!directive || !['EQU', 'DEFL', 'MACRO', 'ORG'].includes(directive)) this.defineLabel(label);
    if (!operation) return;
    if (macro) this.callMacro(macro, operation, rest);
    else if (directive) this.obey(directive, { ...statement, operation }, reading);
    else this.assembleInstruction({ ...statement, operation });
  }

  private defineLabel(label: Token | undefined): void {
    if (label) this.symbols.defineLabel(label, this.output.address + this.output.phase, this.fail);
  }

  /** A word alone on a line is a label, unless nothing refers to it and it looks and stands like an instruction. */
  private checkLoneWords(): void {
    const macros = [...this.macros.keys()];
    for (const { token, isUsed } of this.loneWords) {
      const standsApart = token.from === 0 && this.indentsInstructions;
      if (isUsed() || standsApart || !this.errors.wants(token)) continue;
      if (looksLikeInstruction(token, macros)) reportUnknownOperation(token, [], macros, this.fail);
    }
  }

  private operandsOf(operation: Token, rest: Line, least: number, most = Infinity): Token[][] | undefined {
    const operands = splitOperands(rest);
    const empty = operands.findIndex((tokens) => tokens.length === 0);
    const commas = rest.filter(({ word }) => word === ',');
    if (empty >= 0) return this.fail('strayComma', [commas[Math.min(empty, commas.length - 1)]]);
    if (operands.length < least) return this.fail('missingValue', [operation]);
    return operands.length > most ? this.fail('surplusValue', operands.slice(most).flat()) : operands;
  }

  private numberAfter(operation: Token, rest: Line): number | undefined {
    const operands = this.operandsOf(operation, rest, 1, 1);
    return operands && this.values.within(operands[0], 0, MEMORY_SIZE - 1);
  }

  private test(directive: Directive, operation: Token, rest: Line): boolean | undefined {
    if (!this.operandsOf(operation, rest, 1, 1)) return undefined;
    if (directive !== 'IFDEF' && directive !== 'IFNDEF') return this.values.holds(rest);
    if (rest.length > 1 || rest[0].kind !== 'name') return this.fail('expectedName', rest);
    return (this.symbols.isDefinedAbove(rest[0]) || this.isMacro(rest[0].word)) === (directive === 'IFDEF');
  }

  private assembleInstruction({ label, operation, rest }: Statement & { operation: Token }): void {
    const mnemonic = mnemonicOf(operation.word);
    if (!mnemonic && !this.errors.wants(operation)) return;
    if (!mnemonic) return reportUnknownOperation(operation, rest, [...this.macros.keys()], this.fail);
    if (!label && operation.from > 0) this.indentsInstructions = true;
    const operands = this.operandsOf(operation, rest, 0);
    const mended = operands?.length === 1 ? withComma(mnemonic, rest) : undefined;
    if (mended) return this.fail('missingComma', rest, { meant: `${operation.text} ${mended}` });
    const encoded = operands && encode(mnemonic, operation, operands, this.values);
    if (encoded) this.emit(operation, encoded.bytes, encoded.row);
  }

  private emit(operation: Token, bytes: ArrayLike<number>, row?: Instruction): void {
    const { output } = this;
    const at = this.calls[0] ?? operation;
    const occupant = output.occupant(bytes.length);
    const isFirstPastEnd = output.address <= MEMORY_SIZE && output.address + bytes.length > MEMORY_SIZE;
    if (isFirstPastEnd) this.fail('pastEndOfMemory', [at]);
    else if (occupant) this.fail('overlap', [at], { first: occupant, address: output.address });
    output.write(at.line, bytes, row);
    if (output.total > 2 * MEMORY_SIZE) this.refuse('pastEndOfMemory', operation);
  }

  private obey(directive: Directive, statement: Statement & { operation: Token }, reading: Reading): void {
    const { label, operation, rest } = statement;
    const { output } = this;
    const dataOf = DATA_DIRECTIVES[directive];
    if (dataOf) {
      const operands = this.operandsOf(
        operation,
        rest,
        1,
        ['DEFS', 'ALIGN'].includes(directive) ? 2 : Infinity,
      );
      return operands && this.emit(operation, dataOf(operands, this.values));
    }
    switch (directive) {
      case 'EQU':
      case 'DEFL':
        return this.defineValue(directive === 'EQU' ? 'constant' : 'variable', statement);
      case 'ORG':
        output.address = this.numberAfter(operation, rest) ?? output.address;
        output.phase = 0;
        return this.defineLabel(label);
      case 'PHASE':
        output.phase = (this.numberAfter(operation, rest) ?? output.address) - output.address;
        return;
      case 'DEPHASE':
        output.phase = 0;
        return;
      case 'ENT':
        this.entry = this.numberAfter(operation, rest);
        return;
      case 'END':
        return this.end(operation, rest);
      case 'MACRO':
        return this.defineMacro(statement, this.takeBlock(operation, reading));
      case 'REPT':
        return this.repeat(operation, rest, this.takeBlock(operation, reading));
      case 'IRP':
        return this.repeatFor(operation, rest, this.takeBlock(operation, reading));
      case 'ENDM':
        return this.fail('unopenedBlock', [operation], { opener: 'MACRO' });
      case 'EXITM':
      case 'LOCAL':
        if (this.calls.length === 0) return this.fail('outsideMacro', [operation]);
        reading.hasExited = directive === 'EXITM';
        return;
      case 'ASSERT':
        return this.test(directive, operation, rest) === false
          ? this.fail('assertionFailed', rest)
          : undefined;
      case 'INCLUDE':
        return this.fail('noFiles', [operation]);
    }
  }

  /** A bare `end` that an earlier line jumps to is that label. */
  private end(operation: Token, rest: Line): void {
    const isWanted = this.symbols.usageOf(operation)() && !this.symbols.isDefinedAbove(operation);
    if (rest.length === 0 && isWanted) return this.defineLabel(operation);
    if (rest.length > 0) this.entry = this.numberAfter(operation, rest);
    this.hasEnded = true;
  }

  private defineValue(
    kind: 'constant' | 'variable',
    { label, operation, rest }: Statement & { operation: Token },
  ): void {
    if (!label) return this.fail('missingName', [operation]);
    this.values.define(label, kind, this.operandsOf(operation, rest, 1, 1)?.[0]);
  }

  private takeBlock(opener: Token, reading: Reading): Block | undefined {
    const { body, end } = readBlock(reading.lines, reading.next);
    reading.next = end + 1;
    if (end >= reading.lines.length) return this.fail('unclosedBlock', [opener], { closer: 'ENDM' });
    return { ...body, parameters: [] };
  }

  private defineMacro(
    { label, operation, rest }: Statement & { operation: Token },
    block: Block | undefined,
  ): void {
    const names = [...(label ? [label] : []), ...rest.filter(({ word }) => word !== ',')];
    const [name, ...parameters] = names;
    const stranger = names.find(({ kind }) => kind !== 'name');
    if (!name) return this.fail('missingName', [operation]);
    if (stranger) return this.fail('expectedName', [stranger]);
    if (mnemonicOf(name.word)) return this.fail('instructionAsMacro', [name]);
    if (block) this.macros.set(name.word, { ...block, parameters: parameters.map(({ word }) => word) });
  }

  private callMacro(macro: Block, call: Token, rest: Line): void {
    const given = splitOperands(rest);
    const expected = macro.parameters.length;
    if (given.length !== expected)
      return this.fail('wrongArgumentCount', [call], { expected, given: given.length });
    this.expandBlock(macro, call, new Map(macro.parameters.map((name, index) => [name, given[index]])));
  }

  /** `REPT count`, or `REPT count,counter` with a name for the round, from 0. */
  private repeat(operation: Token, rest: Line, block: Block | undefined): void {
    const [count, counter] = this.operandsOf(operation, rest, 1, 2) ?? [];
    if (counter && (counter.length > 1 || counter[0].kind !== 'name'))
      return this.fail('expectedName', counter);
    const rounds = (count && this.values.within(count, 0, MEMORY_SIZE)) ?? 0;
    for (let round = 0; block && round < rounds; round++) {
      const given = new Map<string, Line>();
      if (counter)
        given.set(counter[0].word, [{ ...counter[0], kind: 'number', word: '', text: `${round}` }]);
      if (!this.expandBlock(block, operation, given)) break;
    }
  }

  private repeatFor(operation: Token, rest: Line, block: Block | undefined): void {
    const list =
      rest[2]?.word === '<' && rest.at(-1)?.word === '>' ? rest.slice(0, -1).toSpliced(2, 1) : rest;
    const [name, ...items] = this.operandsOf(operation, list, 2) ?? [];
    if (name && (name.length > 1 || name[0].kind !== 'name')) return this.fail('expectedName', name);
    if (block) items.every((item) => this.expandBlock(block, operation, new Map([[name[0].word, item]])));
  }

  /** False when it was cut short. */
  private expandBlock(block: Block, call: Token, given: ReadonlyMap<string, Line>): boolean {
    this.expandedSize += block.size + argumentsSize(block, given);
    if (this.calls.length >= LIMITS.expansionDepth) {
      this.refuse('macroTooDeep', call, { limit: LIMITS.expansionDepth });
    } else if (this.expandedSize > LIMITS.expandedCharacters) this.refuse('expansionTooBig', call);
    if (this.hasEnded) return false;
    this.calls.push(call);
    const isComplete = this.read(expand(block, given, this.expansions++));
    this.calls.pop();
    return isComplete;
  }
}

/** What the assembler gives back. Lines count from 1; `from` and `to` are columns from 0 in that line. */

export type AssemblyErrorCode =
  | 'unknownInstruction'
  | 'foreignInstruction'
  | 'noMultiplication'
  | 'basicInAssembly'
  | 'expectedInstruction'
  | 'unknownName'
  | 'duplicateLabel'
  | 'repeatedLabel'
  | 'registerAsLabel'
  | 'circularName'
  | 'unsettledName'
  | 'nameTooLong'
  | 'missingName'
  | 'expectedName'
  | 'hexStartsWithLetter'
  | 'unmarkedHex'
  | 'letterForZero'
  | 'badBinary'
  | 'badNumber'
  | 'fraction'
  | 'numberTooBig'
  | 'divisionByZero'
  | 'byteTooBig'
  | 'wordTooBig'
  | 'outOfRange'
  | 'unclosedString'
  | 'unknownCharacter'
  | 'textAsNumber'
  | 'registerInExpression'
  | 'missingValue'
  | 'surplusValue'
  | 'surplusText'
  | 'unexpectedSign'
  | 'unclosedBracket'
  | 'unopenedBracket'
  | 'expressionTooBig'
  | 'missingComma'
  | 'strayComma'
  | 'missingOperand'
  | 'surplusOperand'
  | 'takesNoOperands'
  | 'badOperands'
  | 'swappedOperands'
  | 'loadIntoNumber'
  | 'loadPairFromPair'
  | 'loadPairFromByte'
  | 'loadByteFromPair'
  | 'pairThroughPointer'
  | 'memoryToMemory'
  | 'onlyThroughA'
  | 'onlyThroughHl'
  | 'arithmeticOutsideA'
  | 'pairArithmetic'
  | 'subtractPair'
  | 'addNumberToPair'
  | 'stackTakesPairs'
  | 'portNeedsBrackets'
  | 'portOnlyA'
  | 'badFixedNumber'
  | 'offsetTooFar'
  | 'jumpTooFar'
  | 'jumpInBrackets'
  | 'jumpWithOffset'
  | 'missingTarget'
  | 'unknownCondition'
  | 'conditionNotForJr'
  | 'unclosedBlock'
  | 'unopenedBlock'
  | 'secondElse'
  | 'outsideMacro'
  | 'instructionAsMacro'
  | 'wrongArgumentCount'
  | 'macroTooDeep'
  | 'expansionTooBig'
  | 'assertionFailed'
  | 'noFiles'
  | 'overlap'
  | 'pastEndOfMemory'
  | 'sourceTooBig'
  | 'tooManyErrors';

export interface AssemblyError {
  /** `src/dutch/assembler.ts` words it, with `details`. */
  readonly code: AssemblyErrorCode;
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly details: Readonly<Record<string, string | number>>;
}

/** A source line that gave bytes. A macro call or REPT has all that it expands to. */
export interface AssembledLine {
  readonly line: number;
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly kind: 'code' | 'data';
  readonly tstates?: number;
  /** When a condition fails or a repeat ends. */
  readonly shortTstates?: number;
}

export interface AssemblySymbol {
  /** As it was written where it is defined. */
  readonly name: string;
  readonly value: number;
  readonly kind: 'label' | 'constant';
  readonly line: number;
}

export interface Assembly {
  /** The lowest address that got a byte. */
  readonly origin: number;
  /** With zeros in the gaps between ORGs. */
  readonly bytes: Uint8Array;
  /** The address behind END, else that of the first byte in the source. */
  readonly entry: number;
  readonly lines: readonly AssembledLine[];
  readonly symbols: readonly AssemblySymbol[];
  readonly errors: readonly AssemblyError[];
}

export interface AssembleOptions {
  /** Where code without ORG goes. Default 0. */
  readonly origin?: number;
  /** Names that the source may use without defining them. */
  readonly constants?: Readonly<Record<string, number>>;
  /** The byte for a character beyond ASCII in a string. Default: none, which is an error. */
  readonly codeOf?: (character: string) => number | undefined;
}

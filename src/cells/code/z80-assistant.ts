import { DIRECTIVES, MNEMONICS, REGISTERS } from '../../../core/z80/assembler/scan.ts';
import { decode } from '../../../core/z80/decode.ts';
import { describeInstruction } from '../../dutch/z80/describe-instruction.ts';
import type { LiveProgram } from '../../notebook/live/live-program.ts';
import type { Assistant } from './code-state.ts';

export function z80Assistant(live: LiveProgram): Assistant {
  return {
    completions(line) {
      // A word that is half typed counts as a label of its own line.
      const symbols = (live.draft?.assemblies ?? [])
        .flatMap((assembly) => assembly.symbols)
        .filter((symbol) => symbol.line !== line);
      const words = [...MNEMONICS, ...DIRECTIVES, ...REGISTERS].map((word) => word.toLowerCase());
      return [...symbols.map(({ name }) => name), ...words].map((label) => ({ label }));
    },
    helpAt(text, line, column) {
      const assembled = live.draft?.lines.find((each) => each.line === line && each.kind === 'code');
      if (!assembled || text.slice(0, column).includes(';')) return undefined;
      const { instruction, length } = decode((address) => assembled.bytes[address] ?? 0, 0);
      if (!instruction || length !== assembled.bytes.length) return undefined;
      const { form, meaning, flags, tstates } = describeInstruction(instruction);
      return { title: form, lines: [meaning, flags, tstates] };
    },
  };
}

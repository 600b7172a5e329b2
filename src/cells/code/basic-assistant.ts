import type { BasicWording } from '../../dutch/machine-wording.ts';
import type { Assistant, CodeState } from './code-state.ts';

export function basicAssistant({ keywords }: BasicWording, scan: CodeState['scan']): Assistant {
  return {
    completions: () => Object.entries(keywords).map(([label, { form }]) => ({ label, detail: form })),
    helpAt(text, _line, column) {
      const piece = scan(text).find(({ from, to, keyword }) => keyword && column >= from && column <= to);
      const help = piece?.keyword === undefined ? undefined : keywords[piece.keyword];
      return help && { title: help.form, lines: [help.text] };
    },
  };
}

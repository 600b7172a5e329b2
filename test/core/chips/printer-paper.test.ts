import { expect, test } from 'vitest';
import { PrinterPaper } from '../../../core/chips/printer-paper.ts';

function printed(text, paper = new PrinterPaper()) {
  for (const character of text) paper.print(character.charCodeAt(0));
  return paper.view();
}

test('text lands in lines, with tabs, and wraps after 80 characters', () => {
  expect(printed(`a\tb\r\n${'x'.repeat(81)}\r\n`).lines).toEqual(['a       b', 'x'.repeat(80), 'x']);
});

test('bit-image bytes become dots and never text or control codes', () => {
  const { dots, lines, texts } = printed('\x1bA\x08\x1bK\x03\x00\x0aA\xff!\r\n\x1bL\x01\x00\x01');
  expect(dots).toEqual([
    { x: 0, y: 0, dotWidth: 2, columns: Uint8Array.of(10, 65, 255) },
    { x: 0, y: 8, dotWidth: 1, columns: Uint8Array.of(1) },
  ]);
  expect(lines).toEqual(['!']);
  expect(texts[0].x).toBe(6);
});

test('both ways to underline are drawn', () => {
  const { texts } = printed('a\x1ebc\x1fd\x1b-\x01e');
  expect(texts.filter((run) => run.underlined).map((run) => run.text)).toEqual(['bc', 'e']);
});

test('a printer that is switched off prints nothing', () => {
  const paper = new PrinterPaper();
  paper.online = false;
  expect(printed('abc', paper).bytes).toHaveLength(0);
});

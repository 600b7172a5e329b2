/** Lessons that only the benchmark has, by their name. */

const lesson = (cells: readonly string[]): string =>
  `---\ntitel: Veel\nmachine: p2000t\n---\n${cells.join('\n\n')}`;
const fence = (head: string, text: string): string => `\`\`\`${head}\n${text}\n\`\`\``;

function shortCells(count: number): string {
  const cell = (index: number): string => `Tekst.\n\n${fence('z80', `ld a,${index}\nld (&H5000),a`)}`;
  return lesson(Array.from({ length: count }, (_, index) => cell(index)));
}

function longSource(lines: number): string {
  const text = Array.from({ length: lines }, (_, index) => `ld a,${index % 256}`);
  return lesson([fence('z80', text.join('\n'))]);
}

/** Each keeps changing its screen, in both languages and on all three machines. */
const BUSY_CELLS = [
  fence('z80 eindeloos toon="scherm(0 2)"', 'ld hl,&H5000\nlus: inc (hl)\njr lus'),
  fence('z80 eindeloos machine=spectrum toon="scherm(0 2)"', 'ld hl,&H4000\nlus: inc (hl)\njr lus'),
  fence('z80 eindeloos machine=msx toon="scherm(0 2)"', 'lus: ld a,r\nor 64\ncall &H00A2\njr lus'),
  fence('basic eindeloos toon="scherm(0 2)"', '10 I=I+1: PRINT I;: GOTO 10'),
];

export const NOTEBOOKS: Readonly<Record<string, string>> = {
  'cellen-10': shortCells(10),
  'cellen-100': shortCells(100),
  'regels-1000': longSource(1000),
  'regels-10000': longSource(10_000),
  eindeloos: lesson([BUSY_CELLS[0], ...Array(60).fill('Tekst.')]),
  'acht-machines': lesson([...BUSY_CELLS, ...BUSY_CELLS]),
};

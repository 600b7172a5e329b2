/** What programs read in the interpreter's ROM. */
import { wordBytes } from '../../../words.ts';
import { bytesOf, type Rom } from '../rom.ts';
import { OK } from './console.ts';
import { ADDRESSES } from './layout.ts';
import { FIRST_NUMBER } from './numbers/random.ts';
import { BANNER } from './start-up.ts';
import { ERROR_TEXTS, VOCABULARY } from './vocabulary.ts';

const KEYWORD_TABLE = 0x201c;
const STATEMENT_TABLE = 0x21ae;
const ERROR_TABLE = 0x2241;
const RANDOM_SEED = 0x23fe;
const UNUSED = { start: 0x4ec7, end: 0x5000 };
const STARTS_KEYWORD = 0x80;

/** Where the original has each statement, from END to NEW. Programs list these; few of them can be called here. */
const STATEMENT_ADDRESSES = [
  0x1d33, 0x272c, 0x1e98, 0x293a, 0x2bf1, 0x4791, 0x2c27, 0x295f, 0x28f4, 0x28d4, 0x2aa4, 0x1d16, 0x28e3,
  0x2912, 0x293c, 0x1d31, 0x32cd, 0x32d0, 0x293c, 0x1d96, 0x1d97, 0x1d9c, 0x1de4, 0x284d, 0x2850, 0x2853,
  0x2856, 0x2bb4, 0x1a48, 0x2a63, 0x2a19, 0x32a9, 0x29cc, 0x32af, 0x2ade, 0x30e5, 0x3411, 0x2ae7, 0x1d82,
  0x3336, 0x3331, 0x33d5, 0x2a6e, 0x1e4c, 0x4e7b, 0x4e5d, 0x1c8b,
];

function keywordBytes(): number[] {
  const marked = VOCABULARY.keywords.flatMap(({ name }) => {
    const [first, ...rest] = bytesOf(name);
    return [first | STARTS_KEYWORD, ...rest];
  });
  return [...marked, STARTS_KEYWORD];
}

export function installTables(rom: Rom): void {
  rom.bytes(KEYWORD_TABLE, keywordBytes());
  rom.bytes(STATEMENT_TABLE, STATEMENT_ADDRESSES.flatMap(wordBytes));
  rom.bytes(ERROR_TABLE, bytesOf(ERROR_TEXTS.map((text) => `${text}\0`).join('')));
  rom.bytes(RANDOM_SEED, FIRST_NUMBER);
  rom.bytes(ADDRESSES.emptyDescriptor + 1, bytesOf(`${OK}\0`));
  for (const { address, text } of BANNER) rom.bytes(address, bytesOf(`${text}\0`));
  rom.bytes(UNUSED.start, new Uint8Array(UNUSED.end - UNUSED.start));
}

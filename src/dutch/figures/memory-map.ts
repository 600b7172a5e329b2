export const MEMORY_MAP = {
  heading: 'Wat de Z80 ziet',
  zoom: 'Vergroting',
  levels: ['64 KB', '4 KB', 'Bytes'],
  holdsData: 'hier staat iets',
  written: 'net geschreven',
  read: 'net gelezen',
  cellSize: (bytes: number) =>
    bytes === 1 ? 'Elk vakje is één byte.' : `Elk vakje is ${bytes} bytes. Kies er een om in te zoomen.`,
};

/** Why a cell gives no program, apart from faults in its own text. Every lesson loads these; the rest is in `notebook.ts`. */
export const COMPILE_MESSAGES = {
  brokenCell: (name: string) => `Verbeter eerst de fout in de cel \`${name}\`.`,
  unfitFile: () => 'Dit bestand is beschadigd, of het hoort bij een andere machine.',
  noCartridgeSlot: () => 'In deze machine kun je geen eigen cartridge steken. Dat kan alleen in de MSX.',
  tooManyBanks: (most: number) => `Met deze \`mapper\` heeft een cartridge hoogstens ${most} banken.`,
  bankOverflows: (name: string, kilobytes: number) =>
    `De cel \`${name}\` loopt over het einde van zijn bank van ${kilobytes} KB heen.`,
};

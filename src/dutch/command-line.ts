export const HELP = {
  general: `Achtbit: leer Z80-machinecode, BASIC en bankswitching op levende machines.

  achtbit [serve] [MAP]              toont de cursus, of je eigen lessen, in de browser
  achtbit run BESTAND --machine M    voert een programma uit en drukt het scherm af
  achtbit check BESTAND-OF-MAP...    voert elke cel en oefening uit en meldt fouten
  achtbit build MAP --out DOEL       maakt een website van je eigen lessen

Zet --help achter een opdracht voor meer uitleg.`,
  serve: `achtbit [serve] [MAP]

Toont de cursus op deze computer. Met een MAP toont hij jouw lessen, en ververst hij
de pagina als je een les opslaat.

  --port N    het poortnummer (anders PORT uit de omgeving, anders 8000)`,
  run: `achtbit run BESTAND --machine M

Voert een .asm, een .bas of een cassette uit tot het programma klaar is of op een
toets wacht, en drukt het scherm af. Bij een fout is de afsluitcode 1.

  --machine M     p2000t, spectrum, msx of z80
  --type TEKST    typt deze tekst in het programma; \\n is Enter
  --seconds N     stopt na zoveel seconden van de machine (anders 60)
  --rom BESTAND   gebruikt je eigen ROM
  --ram, --model, --mapper, --memoryMapper, --fast    zoals boven een les`,
  check: `achtbit check BESTAND-OF-MAP...

Voert elke cel, controle en oefening van de lessen uit. Drukt bij elke fout
bestand:regel: reden af; de afsluitcode is dan 1.`,
  build: `achtbit build MAP --out DOEL

Maakt van de lessen in MAP een website in DOEL. Die werkt op elke webserver.`,
};

export const COMMAND_MESSAGES = {
  badArguments: (word: string) => `De optie ${word} bestaat niet of mist een waarde. Typ achtbit --help.`,
  missing: (what: string) => `Geef ${what} op. Typ achtbit --help voor uitleg.`,
  needsNumber: (option: string, most: number) => `Achter ${option} hoort een getal van 0 tot en met ${most}.`,
  notFound: (path: string) => `${path}: bestaat niet.`,
  notAFolder: (path: string) => `${path}: dit is geen map.`,
  cannotOpen: (path: string, code: string) => `${path}: niet te openen (${code}).`,
  tooLarge: (path: string, megabytes: number) => `${path}: dit bestand is groter dan ${megabytes} MB.`,
  emptyFile: (path: string) => `${path}: dit bestand is leeg.`,
  noLessons: (path: string) => `${path}: hier staan geen lessen (.md).`,
  cannotRun: (path: string) => `${path}: deze machine kan dit soort bestand niet uitvoeren.`,
  portTaken: (port: number) => `Poort ${port} is bezet. Kies een andere met --port.`,
  serving: (address: string) => `Achtbit staat op ${address} (stop met Ctrl+C)`,
  noSuchPage: () => 'Deze pagina bestaat niet.',
  outOfTime: (seconds: number) => `Het programma liep na ${seconds} seconden nog.`,
  checked: (files: number, problems: number) =>
    `${files} ${files === 1 ? 'bestand' : 'bestanden'} gecontroleerd, ${problems} ${problems === 1 ? 'fout' : 'fouten'}.`,
  built: (folder: string) => `De website staat in ${folder}.`,
};

import type { Model, NamedAddress } from '../../../core/machines/description.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import { capitalised, inHex } from '../../dutch/figures/common.ts';
import type { BasicWording, MachineWording } from '../../dutch/machine-wording.ts';
import { MACHINES } from '../../machines/list.ts';
import { started } from '../../machines/started.ts';
import { code, example, plain, table, type ReferencePage } from './markdown.ts';

type Content = Omit<ReferencePage, 'model'>;

const DIRECTIONS = { in: 'lezen', out: 'schrijven', both: 'beide' };
const sentence = (text = ''): string => capitalised(plain(text));
const assembly = (...lines: string[]): string => lines.map((line) => `        ${line}`).join('\n');

function basicPage(machine: Machine, title: string, { keywords, errors }: BasicWording): Content {
  const tokens = new Map(machine.basic?.dialect.keywords.map(({ name, token }) => [name, token]));
  const keywordBlocks = Object.entries(keywords)
    .sort(([one], [other]) => Number(/^\W/.test(one)) - Number(/^\W/.test(other)) || one.localeCompare(other))
    .flatMap(([name, help]) => [
      `### ${code(name)}`,
      `${code(help.form)} ${plain(help.text)} Token: ${tokens.get(name)?.join(', ')}.`,
      example('basic', help.example),
    ]);
  const errorBlocks = Object.entries(errors).flatMap(([number, help]) => [
    `### ${number} ${code(machine.basic?.dialect.errors[number] ?? '')}`,
    plain(help.text),
    help.example ? example('basic', help.example, 'fout') : '',
  ]);
  return {
    name: 'basic',
    title: `${title}: BASIC`,
    question: 'Alle woorden en foutmeldingen.',
    blocks: [
      'Spring naar de [foutmeldingen](#foutmeldingen).',
      '## Woorden',
      ...keywordBlocks,
      '## Foutmeldingen',
      ...errorBlocks,
    ],
  };
}

function placesTable(places: readonly NamedAddress[], words: Readonly<Record<string, string>>): string {
  const rows = places
    .toSorted((one, other) => one.address - other.address)
    .map((place) => {
      const ownName = /^[A-Z][A-Z\d_.]+$/.test(place.id) ? `${code(place.id)} ` : '';
      return [code(inHex(place.address)), place.address, place.length, ownName + sentence(words[place.id])];
    });
  return table(['Adres', 'Decimaal', 'Bytes', 'Betekenis'], rows);
}

function memoryPage(machine: Machine, title: string, wording: MachineWording): Content {
  const { systemVariables, hooks, ports, code: cell } = machine.description;
  const regions = machine
    .regions()
    .map(({ id, start, end }) => [code(inHex(start)), code(inHex(end - 1)), sentence(wording.regions[id])]);
  const portRows = ports.map(({ id, number, direction }) => [
    code(inHex(number, 2)),
    DIRECTIONS[direction],
    sentence(wording.ports[id]),
  ]);
  const word = systemVariables.find(({ length }) => length === 2) ?? systemVariables[0];
  const input = ports.find(({ direction }) => direction !== 'out') ?? ports[0];
  const hookBlocks = [
    '## Haken',
    placesTable(hooks, wording.hooks),
    example('z80', assembly('ret'), 'toon=haken'),
  ];
  return {
    name: 'geheugen',
    title: `${title}: geheugen en poorten`,
    question: 'De geheugenkaart, de systeemvariabelen en de poorten.',
    blocks: [
      '## Geheugenkaart',
      `Zo is het geheugen ingedeeld na het aanzetten. Een programma zonder \`org\` komt op ${code(inHex(cell.origin))}.`,
      table(['Van', 'Tot en met', 'Inhoud'], regions),
      example('basic', '10 DIM A(500)\n20 PRINT "Kijk naar de kaart."', 'toon="scherm geheugenkaart"'),
      '## Systeemvariabelen',
      placesTable(systemVariables, wording.systemVariables),
      example(
        'z80',
        assembly(`ld hl,(${inHex(word.address)})`),
        `wacht toon="registers(HL) bytes(${word.address} 32)"`,
      ),
      ...(hooks.length > 0 ? hookBlocks : []),
      '## Poorten',
      table(['Poort', 'Richting', 'Apparaat'], portRows),
      example('z80', assembly(`ld bc,${inHex(input.number)}`, 'in a,(c)'), 'wacht toon="registers(A BC)"'),
    ],
  };
}

function routinesPage(machine: Machine, title: string, routines: MachineWording['routines']): Content {
  const entries = [...(machine.firmware?.routines ?? [])].sort(([one], [other]) => one - other);
  const blocks = entries.flatMap(([entry, { name, internal }]) => {
    const help = routines[name];
    if (internal || !help?.text) return [];
    return [
      `### ${code(inHex(entry))} ${sentence(help.title)}`,
      (/^[A-Z][A-Z\d_]+$/.test(name) ? `${code(name)}. ` : '') + plain(help.text),
      help.example ? example('z80', help.example, 'interrupts') : '',
    ];
  });
  return {
    name: 'routines',
    title: `${title}: routines in de ROM`,
    question: 'Wat je vanuit machinecode kunt aanroepen.',
    blocks: [
      'Achtbit heeft een eigen ROM, met de routines op dezelfde adressen als in het origineel.',
      '## Op adres',
      ...blocks,
    ],
  };
}

function codesPage({ description }: Machine, title: string): Content {
  const { characterOf, keyboard } = description;
  const columns = Array.from({ length: 8 }, (_, column) => column);
  const shown = (text: string | undefined): string => (text?.trim() ? code(text) : '');
  const characters = Array.from({ length: 32 }, (_, row) => row * 8)
    .map((first) => [
      `${first} (${code(inHex(first, 2))})`,
      ...columns.map((at) => shown(characterOf(first + at))),
    ])
    .filter((row) => row.slice(1).some(Boolean));
  const keys = [...(keyboard?.rows ?? []), ...(keyboard?.keypad ?? [])].flat();
  const matrix = Array.from({ length: keyboard?.matrix.rows ?? 0 }, (_, row) => [
    row,
    ...columns
      .slice(0, keyboard?.matrix.bits)
      .map((bit) => shown(keys.find(({ key }) => key === row * 8 + bit)?.label)),
  ]);
  return {
    name: 'tekens',
    title: `${title}: tekens en toetsen`,
    question: 'De code van elk teken en de plaats van elke toets.',
    blocks: [
      '## Tekens',
      'Tel het getal boven de kolom op bij de code vooraan. Zo ziet een code eruit op het scherm.',
      table(['Code', ...columns.map((at) => `+${at}`)], characters),
      example('basic', '10 FOR C=32 TO 126\n20 PRINT CHR$(C);\n30 NEXT C'),
      '## Toetsen',
      'Elke toets is één bit in één rij van de toetsmatrix. Het nummer van een toets is acht keer de rij, plus de bit.',
      table(['Rij', ...columns.slice(0, keyboard?.matrix.bits).map((bit) => `bit ${bit}`)], matrix),
      example('basic', 'PRINT "Druk op een toets."', 'blijft toon="scherm toetsmatrix"'),
    ],
  };
}

/** From the model's description, firmware and dialect, with the Dutch that belongs to them. */
export async function machinePages(model: Model): Promise<ReferencePage[]> {
  const { title, load } = MACHINES[model];
  const kit = await load();
  if (!kit.loadBasicWording || !kit.loadRoutineWording) return [];
  const machine = started(kit.create({}));
  const pages = [
    basicPage(machine, title, await kit.loadBasicWording()),
    memoryPage(machine, title, kit.wording),
    routinesPage(machine, title, await kit.loadRoutineWording()),
    codesPage(machine, title),
  ];
  return pages.map((page) => ({ ...page, model, name: `${model}-${page.name}` }));
}

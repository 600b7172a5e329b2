/** What the page Mijn werk says. */
export const WORK_MESSAGES = {
  foreign: () => 'Dit is geen bestand met werk uit Achtbit.',
  damaged: () => 'Dit bestand met werk is beschadigd of niet compleet.',
  newer: () => 'Dit bestand komt uit een nieuwere versie van Achtbit.',
  noStorage: () => 'De opslag van deze browser is vol of staat uit. Er is niets veranderd.',
  saved: (file: string) => `Je werk staat in het bestand ${file}.`,
  imported: (name: string) => `Het werk van ${name} staat nu in deze browser.`,
  wiped: () => 'Al het werk is uit deze browser gewist.',
  undone: () => 'Alles staat weer zoals het was.',
};

/** On every page, so no more than this. The rest is in `own-files.ts`. */
export const DROP_MESSAGES = {
  letGo: 'Laat het bestand los om het te openen.',
  opening: 'Het bestand wordt geopend.',
  oneAtATime: 'Open één bestand tegelijk.',
  noNetwork: 'Het bestand is niet geopend. Is er verbinding?',
};

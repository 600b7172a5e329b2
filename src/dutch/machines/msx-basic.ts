import type { BasicWording } from '../machine-wording.ts';
import { errorHelp } from './basic-help.ts';
import { MICROSOFT_ERRORS, MICROSOFT_ERRORS_BY_NAME, overflowHelp } from './microsoft-errors.ts';
import { MICROSOFT_FUNCTIONS } from './microsoft-functions.ts';
import { MICROSOFT_STATEMENTS } from './microsoft-keywords.ts';
import { FILE_KEYWORDS, MACHINE_KEYWORDS, PICTURE_AND_SOUND } from './msx-keywords.ts';

const OPEN_SCREEN = 'OPEN "CRT:" FOR OUTPUT AS #1';

export const basicWording: BasicWording = {
  keywords: {
    ...MICROSOFT_STATEMENTS,
    ...MICROSOFT_FUNCTIONS,
    ...PICTURE_AND_SOUND,
    ...MACHINE_KEYWORDS,
    ...FILE_KEYWORDS,
  },
  errors: {
    ...MICROSOFT_ERRORS,
    6: overflowHelp('1E63'),
    7: { ...MICROSOFT_ERRORS[7], example: '10 DIM A(5000)' },
    19: errorHelp(
      'Het lukt niet met de cassette of de printer. Kijk of het bestand op de cassette staat, of de cassette is beveiligd en of de printer aan staat.',
      'CLOAD "WEG"',
    ),
    20: errorHelp(
      'Het programma op de cassette is anders dan dat in het geheugen. Bewaar het opnieuw met CSAVE.',
      'CSAVE "P":POKE &H8003,11',
      'CLOAD? "P"',
    ),
    21: MICROSOFT_ERRORS_BY_NAME.noResume,
    22: MICROSOFT_ERRORS_BY_NAME.resumeWithoutError,
    23: { ...MICROSOFT_ERRORS_BY_NAME.unprintable, example: '10 ERROR 23' },
    24: MICROSOFT_ERRORS_BY_NAME.missingOperand,
    25: errorHelp(
      'Deze regel is te lang geworden toen BASIC er tokens van maakte. Maak er twee regels van.',
      'ERROR 25',
    ),
    50: errorHelp('De velden van FIELD zijn samen te lang. Deze fout hoort bij een diskdrive.', 'ERROR 50'),
    51: errorHelp(
      'De gegevens van een open bestand kloppen niet meer. Kijk of een POKE ze heeft overschreven.',
      'ERROR 51',
    ),
    52: errorHelp(
      'Dit bestandsnummer kan hier niet. Maak plaats voor meer bestanden met MAXFILES, en kijk of het bestand open is om te lezen of om te schrijven.',
      'OPEN "CRT:" FOR OUTPUT AS #2',
    ),
    53: errorHelp('Dit bestand bestaat niet. Deze fout hoort bij een diskdrive.', 'ERROR 53'),
    54: errorHelp(
      'Dit bestandsnummer is al in gebruik. Sluit het eerst met CLOSE.',
      OPEN_SCREEN,
      OPEN_SCREEN,
    ),
    55: errorHelp(
      'Het bestand is al helemaal gelezen. Kijk eerst met EOF of er nog iets komt.',
      'OPEN "CAS:L" FOR OUTPUT AS 1:CLOSE',
      'OPEN "CAS:L" FOR INPUT AS 1:INPUT #1,A',
    ),
    56: errorHelp(
      'Deze naam of dit apparaat kan hier niet. De apparaten zijn CAS:, CRT:, GRP: en LPT:.',
      'OPEN "A:BRIEF" FOR OUTPUT AS #1',
    ),
    57: errorHelp(
      'In dit bestand staat een regel zonder regelnummer. Het is misschien geen programma.',
      'OPEN "CAS:T" FOR OUTPUT AS 1:PRINT #1,"hallo":CLOSE',
      'MERGE "CAS:T"',
    ),
    58: errorHelp(
      'Dit bestand kun je alleen van voor naar achter lezen of schrijven. Gebruik INPUT # of PRINT #.',
      OPEN_SCREEN,
      'GET #1',
    ),
    59: errorHelp('Dit bestand is niet open. Open het eerst met OPEN.', 'PRINT #1,"hallo"'),
  },
};

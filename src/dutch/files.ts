import type { FileFault } from '../../core/file-fault.ts';

type Details = FileFault['details'];

const MESSAGES: Readonly<Record<string, (details: Details) => string>> = {
  noRecorder: () => 'Deze machine heeft geen cassetterecorder.',
  foreignSnapshot: () => 'Deze momentopname hoort bij een andere machine of een andere versie van Achtbit.',
};

export function wordFileFault({ code, details }: FileFault): string {
  return MESSAGES[code]?.(details) ?? 'De machine kan dit bestand niet lezen.';
}

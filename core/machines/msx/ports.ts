/** Only the low byte of a port number counts. */
export const PORT = {
  printerControl: 0x90,
  printerData: 0x91,
  videoData: 0x98,
  videoControl: 0x99,
  soundRegister: 0xa0,
  soundWrite: 0xa1,
  soundRead: 0xa2,
  slots: 0xa8,
  keyRow: 0xa9,
  switches: 0xaa,
  oneSwitch: 0xab,
  segmentOfPage0: 0xfc,
  segmentOfPage1: 0xfd,
  segmentOfPage2: 0xfe,
  segmentOfPage3: 0xff,
} as const;

/** The bits of port AA above the number of the key row. */
export const SWITCH_BIT = { motorOff: 4, tapeOut: 5, capsLampOff: 6, click: 7 } as const;
export const PRINTER_BUSY = 0x02;

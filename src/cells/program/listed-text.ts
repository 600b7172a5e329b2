import { LISTED_ROLES, type Field } from '../../../core/basic/system.ts';

/** What LIST shows of the `length` bytes from `address` in a line with these fields. */
export function listedText(fields: readonly Field[], address: number, length: number): string {
  const end = address + length;
  const inside = (field: Field): string => {
    if (field.role === 'text')
      return field.text.slice(Math.max(0, address - field.address), Math.max(0, end - field.address));
    return field.address >= address && field.address < end ? field.text : '';
  };
  const listed = fields.filter(({ role }) => LISTED_ROLES.includes(role));
  return listed.map(inside).join('').trim();
}

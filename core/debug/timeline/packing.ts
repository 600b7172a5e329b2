/** Plain data, stored so that whatever equals the previous version is the very same object. */

const PIECE_SIZE = 2048;
/** Estimates, on the high side, of what the engine spends beside the data itself. */
const OBJECT_BYTES = 64;
const FIELD_BYTES = 24;
const POINTER_BYTES = 8;
const TYPED_ARRAY_BYTES = 256;

type ViewType = new (buffer: ArrayBuffer) => ArrayBufferView;
type Fields = Record<string, unknown>;

/** A typed array, cut up. */
class Pieces {
  constructor(
    readonly type: ViewType,
    readonly byteLength: number,
    readonly pieces: readonly Uint8Array[],
  ) {}
}

function hasFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

function holds(bytes: Uint8Array, start: number, piece: Uint8Array): boolean {
  const offset = bytes.byteOffset + start;
  if (piece.length < PIECE_SIZE || offset % 4 !== 0) {
    for (let index = 0; index < piece.length; index++) {
      if (piece[index] !== bytes[start + index]) return false;
    }
    return true;
  }
  const words = new Int32Array(bytes.buffer, offset, PIECE_SIZE / 4);
  const oldWords = new Int32Array(piece.buffer);
  for (let index = 0; index < words.length; index++) if (words[index] !== oldWords[index]) return false;
  return true;
}

/** Gives the packed value, and the bytes that it takes beyond `previous`, which is a packed value too. */
export function pack(value: unknown, previous: unknown): { packed: unknown; cost: number } {
  let cost = 0;

  function packView(view: ArrayBufferView, old: unknown): Pieces {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    const like = old instanceof Pieces && old.type === view.constructor ? old : undefined;
    const pieces: Uint8Array[] = [];
    let changed = like?.byteLength !== bytes.length;
    for (let start = 0; start < bytes.length; start += PIECE_SIZE) {
      const length = Math.min(PIECE_SIZE, bytes.length - start);
      const oldPiece = like?.pieces[pieces.length];
      if (oldPiece?.length === length && holds(bytes, start, oldPiece)) {
        pieces.push(oldPiece);
      } else {
        pieces.push(bytes.slice(start, start + length));
        cost += length + TYPED_ARRAY_BYTES;
        changed = true;
      }
    }
    if (like && !changed) return like;
    cost += OBJECT_BYTES + 2 * POINTER_BYTES * pieces.length;
    return new Pieces(view.constructor as ViewType, bytes.length, pieces);
  }

  function packFields(fields: Fields, old: unknown): Fields {
    const like = hasFields(old) && Array.isArray(old) === Array.isArray(fields) ? old : undefined;
    const packed = (Array.isArray(fields) ? [] : {}) as Fields;
    const keys = Object.keys(fields);
    let changed = !like || Object.keys(like).length !== keys.length;
    for (const key of keys) {
      packed[key] = packValue(fields[key], like?.[key]);
      changed ||= !like || !(key in like) || !Object.is(packed[key], like[key]);
    }
    if (like && !changed) return like;
    cost += OBJECT_BYTES + FIELD_BYTES * keys.length;
    return packed;
  }

  function packValue(part: unknown, old: unknown): unknown {
    if (ArrayBuffer.isView(part)) return packView(part, old);
    if (hasFields(part)) return packFields(part, old);
    if (typeof part !== 'string') return part;
    if (part === old) return old;
    cost += 2 * part.length;
    return part;
  }

  const packed = packValue(value, previous);
  return { packed, cost };
}

export function unpack(packed: unknown): unknown {
  if (packed instanceof Pieces) {
    const bytes = new Uint8Array(packed.byteLength);
    packed.pieces.forEach((piece, index) => bytes.set(piece, index * PIECE_SIZE));
    return new packed.type(bytes.buffer);
  }
  if (Array.isArray(packed)) return packed.map(unpack);
  if (!hasFields(packed)) return packed;
  const fields: Fields = {};
  for (const key of Object.keys(packed)) fields[key] = unpack(packed[key]);
  return fields;
}

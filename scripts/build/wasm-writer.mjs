// The pieces of WebAssembly's binary format that the build writes.

/** Bytes, nested in any way. @typedef {number | Uint8Array | BytesList} Bytes */
/** @typedef {{ [index: number]: Bytes, length: number }} BytesList */

const HEADER = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];
/** The ids of sections, in the order that a module must have them. */
const ORDER = [1, 2, 3, 4, 5, 13, 6, 7, 8, 9, 12, 10, 11];

/** @type {(bytes: Bytes) => Buffer} */
function flat(bytes) {
  const parts = /** @type {(number | Uint8Array)[]} */ (/** @type {unknown[]} */ ([bytes]).flat(Infinity));
  return Buffer.concat(parts.map((part) => (typeof part === "number" ? Uint8Array.of(part) : part)));
}

/** @type {(value: number) => number[]} */
export const unsigned = (value) => (value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...unsigned(value >> 7)]);
/** @type {(value: number) => number[]} */
export const signed = (value) =>
  value >= -0x40 && value < 0x40 ? [value & 0x7f] : [0x80 | (value & 0x7f), ...signed(value >> 7)];

/** @type {(items: Bytes[]) => Bytes} */
export const vector = (items) => [unsigned(items.length), items];

/** @type {(bytes: Bytes) => Bytes} */
export function sized(bytes) {
  const content = flat(bytes);
  return [unsigned(content.length), content];
}

/** @type {(text: string) => Bytes} */
export const name = (text) => sized(Buffer.from(text));

/**
 * @param {Uint8Array | undefined} written A vector, or nothing for an empty one.
 * @param {Bytes[]} more
 * @returns {Bytes}
 */
export function extended(written, more) {
  const items = written ?? Uint8Array.of(0);
  const digits = items.subarray(0, items.findIndex((byte) => byte < 0x80) + 1);
  const count = digits.reduceRight((higher, byte) => higher * 0x80 + (byte & 0x7f), 0);
  return [unsigned(count + more.length), items.subarray(digits.length), more];
}

/** @type {(sections: Map<number, Bytes>) => Buffer} */
export const writeModule = (sections) =>
  flat([HEADER, ORDER.filter((id) => sections.has(id)).map((id) => [id, sized(sections.get(id) ?? [])])]);

// Bytes as text that can stand in an element of raw text. Seven characters hold six bytes, where base64 needs eight.

/** Every 7-bit character but those that HTML, an editor or a terminal would change or act on. */
const DIGITS = Array.from({ length: 128 }, (_, code) => code).filter(
  (code) => !"\0\b\t\n\v\f\r\x1a\x1b\x7f <".includes(String.fromCharCode(code)),
);
const BASE = DIGITS.length;
const VALUES = new Uint8Array(128);
DIGITS.forEach((code, value) => (VALUES[code] = value));

/**
 * @param {Uint8Array} bytes
 * @returns {string} Its first character says how many bytes pad the last group.
 */
export function toPackedText(bytes) {
  const groups = Math.ceil(bytes.length / 6);
  const codes = new Uint8Array(1 + groups * 7);
  codes[0] = DIGITS[groups * 6 - bytes.length];
  for (let group = 0; group < groups; group += 1) {
    let value = 0;
    for (let byte = 0; byte < 6; byte += 1) value = value * 256 + (bytes[group * 6 + byte] ?? 0);
    for (let digit = 7; digit > 0; digit -= 1, value = Math.floor(value / BASE)) {
      codes[group * 7 + digit] = DIGITS[value % BASE];
    }
  }
  return new TextDecoder().decode(codes);
}

/**
 * @param {string} text
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function fromPackedText(text) {
  const [values, base, codes] = [VALUES, BASE, new TextEncoder().encode(text)];
  const view = new DataView(new ArrayBuffer(((codes.length - 1) / 7) * 6));
  const bytes = new Uint8Array(view.buffer, 0, view.byteLength - values[codes[0]]);
  for (let from = 1, to = 0; from < codes.length; from += 7, to += 6) {
    // Each part fits a small integer, which is quicker than a float.
    const high = (values[codes[from]] * base + values[codes[from + 1]]) * base + values[codes[from + 2]];
    const middle = values[codes[from + 3]] * base + values[codes[from + 4]];
    const low = (middle * base + values[codes[from + 5]]) * base + values[codes[from + 6]];
    const value = high * (base * base * base * base) + low;
    view.setUint16(to, value / 2 ** 32);
    view.setUint32(to + 2, value);
  }
  return bytes;
}

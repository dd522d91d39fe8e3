// Bytes as text that can stand in a script element. Seven characters hold six bytes, where base64 needs eight.

/** Every 7-bit character but those that HTML, an editor or a terminal would change or act on. */
const DIGITS = Array.from({ length: 128 }, (_, code) => code).filter(
  (code) => !"\0\b\t\n\v\f\r\x1a\x1b\x7f <".includes(String.fromCharCode(code)),
);
const BASE = DIGITS.length;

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
  const values = new Uint8Array(128);
  DIGITS.forEach((code, value) => (values[code] = value));
  const codes = new TextEncoder().encode(text);
  const bytes = new Uint8Array(((codes.length - 1) / 7) * 6);
  const view = new DataView(bytes.buffer);
  for (let from = 1, to = 0; from < codes.length; to += 6) {
    let value = 0;
    for (const end = from + 7; from < end; from += 1) value = value * BASE + values[codes[from]];
    view.setUint16(to, value / 2 ** 32);
    view.setUint32(to + 2, value);
  }
  return bytes.subarray(0, bytes.length - values[codes[0]]);
}

// Reads what the build needs to know of a WebAssembly module: its sections, and which functions refer to which.

import { BinaryReader, BinaryReaderState as State, ExternalKind, OperatorCode, SectionCode } from "wasmparser";

/** @typedef {import("wasmparser").IOperatorInformation} Operator */
/** @typedef {{ start: number, end: number, callee?: number }} Call Without a `callee` it goes through the table. */
/**
 * @typedef {object} WasmFunction
 * @property {number} type
 * @property {Uint8Array} body Its locals, then its instructions.
 * @property {number} localsEnd
 * @property {Call[]} calls In the order of their places in `body`.
 */
/** @typedef {{ type: number, initial: number, maximum?: number }} Table */
/**
 * @typedef {object} WasmModule
 * @property {Map<number, Uint8Array>} sections The content of each section, but for the custom ones.
 * @property {number[]} parameterCounts By type.
 * @property {number} importCount Imported functions take the first indexes.
 * @property {Map<number, WasmFunction>} functions By index, without the imported ones.
 * @property {Table[]} tables
 * @property {{ type: number, mutability: number }[]} globals
 * @property {{ name: string, kind: number, index: number }[]} exports
 * @property {Map<number, number>} slots The function in each slot of the first table.
 */

/** Instructions that name a function in a way that `Call` cannot describe. */
const UNSUPPORTED = [OperatorCode.ref_func, OperatorCode.return_call, OperatorCode.return_call_indirect];

/** @type {(what: string) => never} */
function refuse(what) {
  throw new Error(`the engine has ${what}, which scripts/build/wasm-reader.mjs does not read`);
}

/**
 * @param {Uint8Array} bytes
 * @param {number} at
 * @returns {number} Where the number at `at` ends.
 */
function afterNumber(bytes, at) {
  while (bytes[at] >= 0x80) at += 1;
  return at + 1;
}

/**
 * @param {Uint8Array} bytes
 * @returns {WasmModule}
 */
export function readModule(bytes) {
  /** @type {WasmModule} */
  const module = {
    sections: new Map(),
    parameterCounts: [],
    importCount: 0,
    functions: new Map(),
    tables: [],
    globals: [],
    exports: [],
    slots: new Map(),
  };
  const reader = new BinaryReader();
  reader.setData(new Uint8Array(bytes).buffer, 0, bytes.length);
  /** @type {number[]} */
  const types = [];
  /** @type {Call[]} */
  let calls = [];
  let [section, sectionStart, bodyStart, localsEnd, slot] = [0, 0, 0, 0, 0];

  for (let before = 0; reader.read(); before = reader.position) {
    /** Each state has a result of its own type. @type {any} */
    const result = reader.result;
    switch (reader.state) {
      case State.ERROR:
        throw reader.error;
      case State.BEGIN_SECTION:
        [section, sectionStart] = [result.id, reader.position];
        if (section === SectionCode.Start) refuse("a start function");
        if (section === SectionCode.Custom) reader.skipSection();
        break;
      case State.END_SECTION:
        if (section !== SectionCode.Custom) module.sections.set(section, bytes.subarray(sectionStart, reader.position));
        break;
      case State.TYPE_SECTION_ENTRY:
        module.parameterCounts.push(result.params.length);
        break;
      case State.IMPORT_SECTION_ENTRY:
        if (result.kind !== ExternalKind.Function) refuse("an import that is not a function");
        module.importCount += 1;
        break;
      case State.FUNCTION_SECTION_ENTRY:
        types.push(result.typeIndex);
        break;
      case State.TABLE_SECTION_ENTRY:
        module.tables.push({ type: result.elementType.code, ...result.limits });
        break;
      case State.BEGIN_GLOBAL_SECTION_ENTRY:
        module.globals.push({ type: result.type.contentType.code, mutability: result.type.mutability });
        break;
      case State.EXPORT_SECTION_ENTRY:
        module.exports.push({ name: new TextDecoder().decode(result.field), kind: result.kind, index: result.index });
        break;
      case State.BEGIN_ELEMENT_SECTION_ENTRY:
        if (result.tableIndex !== 0) refuse("elements outside its first table");
        break;
      case State.OFFSET_EXPRESSION_OPERATOR:
        if (result.code === OperatorCode.i32_const) slot = result.literal;
        break;
      case State.INIT_EXPRESSION_OPERATOR:
        if (result.code === OperatorCode.ref_func) module.slots.set(slot++, result.funcIndex);
        break;
      case State.BEGIN_FUNCTION_BODY:
        // The count of bodies stands before the first one's size.
        bodyStart = afterNumber(bytes, module.functions.size ? before : afterNumber(bytes, sectionStart));
        [localsEnd, calls] = [reader.position - bodyStart, []];
        break;
      case State.CODE_OPERATOR:
        if (UNSUPPORTED.includes(result.code)) refuse(`the instruction 0x${result.code.toString(16)}`);
        if (result.code === OperatorCode.call || result.code === OperatorCode.call_indirect) {
          calls.push({ start: before - bodyStart, end: reader.position - bodyStart, callee: result.funcIndex });
        }
        break;
      case State.END_FUNCTION_BODY: {
        const [place, body] = [module.functions.size, bytes.subarray(bodyStart, reader.position)];
        module.functions.set(module.importCount + place, { type: types[place], body, localsEnd, calls });
        break;
      }
    }
  }
  return module;
}

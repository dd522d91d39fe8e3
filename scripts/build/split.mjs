// Splits the engine into the part that draws the first frame, and the rest. web/instances.js joins them again.
//
// The rest imports the memory, tables and globals of the first part, and calls between the two go by the table of
// functions. A slot of the rest is empty until the rest is there, so the first part looks before each such call.

import { ExternalKind as Kind, OperatorCode as Op, SectionCode as Section } from "wasmparser";
import { extended, name, signed, sized, unsigned, vector, writeModule } from "./wasm-writer.mjs";

/** @typedef {import("./wasm-reader.mjs").WasmModule} WasmModule */
/** @typedef {import("./wasm-reader.mjs").WasmFunction} WasmFunction */
/** @typedef {import("./wasm-writer.mjs").Bytes} Bytes */
/** @typedef {(index: number) => number} SlotOf */

const [I32, FUNCTION_TYPE, NO_RESULT, NO_LOCALS] = [0x7f, 0x60, 0x40, 0];

/** @type {(table: import("./wasm-reader.mjs").Table) => Bytes} */
const tableType = ({ type, initial }) => [signed(type), 0, unsigned(initial)];

/**
 * @param {WasmFunction} fn
 * @param {(callee: number | undefined, call: Uint8Array) => Bytes} rewrite
 * @returns {Bytes}
 */
function withCalls({ body, calls }, rewrite) {
  const rewritten = calls.map(({ start, end, callee }, place) => [
    body.subarray(calls[place - 1]?.end ?? 0, start),
    rewrite(callee, body.subarray(start, end)),
  ]);
  return sized([rewritten, body.subarray(calls.at(-1)?.end ?? 0)]);
}

/**
 * @param {WasmModule} module
 * @param {number[]} order The functions of a part, after those that it imports from JavaScript.
 * @returns {Map<number, number>} The index that each has in that part.
 */
function renumbered({ importCount }, order) {
  return new Map([...Array(importCount).keys(), ...order].map((index, place) => [index, place]));
}

/**
 * @param {Map<number, number>} slots
 * @param {Map<number, number>} indexes
 * @returns {Bytes} A section that fills the slots of these functions, with a segment for each unbroken run.
 */
function elements(slots, indexes) {
  /** @type {{ start: number, run: number[] }[]} */
  const runs = [];
  for (const [slot, index] of slots) {
    const [own, last] = [indexes.get(index), runs.at(-1)];
    if (own === undefined) continue;
    if (last && last.start + last.run.length === slot) last.run.push(own);
    else runs.push({ start: slot, run: [own] });
  }
  return vector(runs.map(({ start, run }) => [0, Op.i32_const, signed(start), Op.end, vector(run.map(unsigned))]));
}

/**
 * @param {WasmModule} module
 * @param {Map<number, WasmFunction>} own
 * @param {Map<number, number>} slots
 * @param {SlotOf} slotOf
 * @returns {Buffer}
 */
function firstPart(module, own, slots, slotOf) {
  const { sections, functions, parameterCounts, tables, globals, exports } = module;
  const [LOAD_REST, FILLED] = [-1, -2];
  const indexes = renumbered(module, [LOAD_REST, FILLED, ...own.keys()]);
  const [loadRestType, filledType] = [parameterCounts.length, parameterCounts.length + 1];
  /** @type {(index: number) => number} */
  const typeOf = (index) => Number(functions.get(index)?.type);
  /** @type {(callee: number) => Bytes} */
  const call = (callee) =>
    indexes.has(callee)
      ? [Op.call, unsigned(Number(indexes.get(callee)))]
      : [Op.i32_const, signed(slotOf(callee)), call(FILLED), Op.call_indirect, unsigned(typeOf(callee)), 0];

  // Takes a slot and gives it back, once it holds its function.
  const isEmpty = [Op.local_get, 0, Op.table_get, 0, Op.ref_is_null];
  const filled = [NO_LOCALS, isEmpty, Op.if, NO_RESULT, call(LOAD_REST), Op.end, Op.local_get, 0, Op.end];

  // An export of the rest is stood in for by a function that passes its arguments on.
  const passedOn = exports.filter(({ kind, index }) => kind === Kind.Function && !indexes.has(index));
  /** @type {(index: number) => Bytes} */
  const passOn = (index) => {
    const parameters = Array.from({ length: parameterCounts[typeOf(index)] }, (_, at) => [Op.local_get, unsigned(at)]);
    return [NO_LOCALS, parameters, call(index), Op.end];
  };
  const exported = exports.map((entry) => {
    const index = entry.kind === Kind.Function ? indexes.get(entry.index) : entry.index;
    return [name(entry.name), entry.kind, unsigned(index ?? indexes.size + passedOn.indexOf(entry))];
  });
  const shared = [
    tables.map((_, index) => [name(`table${index}`), Kind.Table, index]),
    globals.map((_, index) => [name(`global${index}`), Kind.Global, index]),
  ];

  const addedTypes = [
    [FUNCTION_TYPE, 0, 0],
    [FUNCTION_TYPE, 1, I32, 1, I32],
  ];
  const loadRest = [name("rest"), name("load"), Kind.Function, unsigned(loadRestType)];
  const types = [filledType, ...[...own.keys(), ...passedOn.map(({ index }) => index)].map(typeOf)];
  const bodies = [...own.values()].map((fn) =>
    withCalls(fn, (callee, indirect) => (callee === undefined ? [call(FILLED), indirect] : call(callee))),
  );
  /** @type {Map<number, Bytes>} */
  const part = new Map(sections);
  return writeModule(
    part
      .set(Section.Type, extended(sections.get(Section.Type), addedTypes))
      .set(Section.Import, extended(sections.get(Section.Import), [loadRest]))
      .set(Section.Function, vector(types.map(unsigned)))
      .set(Section.Table, vector(tables.map(tableType)))
      .set(Section.Export, vector([...exported, ...shared.flat()]))
      .set(Section.Element, elements(slots, indexes))
      .set(Section.Code, vector([sized(filled), ...bodies, ...passedOn.map(({ index }) => sized(passOn(index)))])),
  );
}

/**
 * @param {WasmModule} module
 * @param {Map<number, WasmFunction>} own
 * @param {number[]} borrowed The first part's functions that it calls. It imports each by the number of its slot.
 * @param {Map<number, number>} slots
 * @param {SlotOf} slotOf
 * @returns {Buffer}
 */
function restPart(module, own, borrowed, slots, slotOf) {
  const { sections, functions, tables, globals } = module;
  const indexes = renumbered(module, [...borrowed, ...own.keys()]);
  /** @type {(field: string, ...description: Bytes[]) => Bytes} */
  const ofFirst = (field, ...description) => [name("first"), name(field), description];
  const imports = [
    ...borrowed.map((index) => [
      [name("slots"), name(String(slotOf(index)))],
      [Kind.Function, unsigned(Number(functions.get(index)?.type))],
    ]),
    ofFirst("memory", Kind.Memory, 0, 0),
    ...tables.map((table, index) => ofFirst(`table${index}`, Kind.Table, tableType(table))),
    ...globals.map(({ type, mutability }, index) => ofFirst(`global${index}`, Kind.Global, signed(type), mutability)),
  ];
  const bodies = [...own.values()].map((fn) =>
    withCalls(fn, (callee, indirect) =>
      callee === undefined ? indirect : [Op.call, unsigned(Number(indexes.get(callee)))],
    ),
  );
  /** @type {Map<number, Bytes>} */
  const part = new Map();
  return writeModule(
    part
      .set(Section.Type, sections.get(Section.Type) ?? [])
      .set(Section.Import, extended(sections.get(Section.Import), imports))
      .set(Section.Function, vector([...own.values()].map(({ type }) => unsigned(type))))
      .set(Section.Element, elements(new Map([...slots].filter(([, index]) => own.has(index))), indexes))
      .set(Section.Code, vector(bodies)),
  );
}

/**
 * @param {WasmModule} module
 * @param {Set<number>} chosen The functions of the first part. Any choice gives the same results.
 * @returns {[first: Buffer, rest: Buffer]}
 */
export function split(module, chosen) {
  // This order puts like functions together, which packs better.
  const sorted = [...module.functions].sort(([, one], [, other]) => Buffer.compare(one.body, other.body));
  const [first, rest] = [true, false].map(
    (isFirst) => new Map(sorted.filter(([index]) => chosen.has(index) === isFirst)),
  );
  /** @type {(from: Map<number, WasmFunction>, to: Map<number, WasmFunction>) => number[]} */
  const called = (from, to) => {
    const callees = new Set([...from.values()].flatMap(({ calls }) => calls.map(({ callee }) => callee)));
    return [...to.keys()].filter((index) => callees.has(index));
  };
  const borrowed = called(rest, first);
  const exported = module.exports.filter(({ kind }) => kind === Kind.Function).map(({ index }) => index);

  const slots = new Map(module.slots);
  const slotByIndex = new Map([...slots].map(([slot, index]) => [index, slot]));
  const [table, ...otherTables] = module.tables;
  let size = table.initial;
  for (const index of [...borrowed, ...called(first, rest), ...exported.filter((index) => rest.has(index))]) {
    if (slotByIndex.has(index)) continue;
    slotByIndex.set(index, size);
    slots.set(size++, index);
  }
  const grown = { ...module, tables: [{ ...table, initial: size }, ...otherTables] };
  /** @type {SlotOf} */
  const slotOf = (index) => Number(slotByIndex.get(index));
  return [firstPart(grown, first, slots, slotOf), restPart(grown, rest, borrowed, slots, slotOf)];
}

import type { Project, Stream, WasteYear } from "./project";

/** A column's header, or its position counting from 1. Letter case, accents and padding do not matter. */
export type ColumnName = string | number;

export type WasteUnit =
  | "tonnes"
  | "short_tons"
  | "long_tons"
  | "kg"
  | "lb"
  | "thousand_tonnes"
  | "thousand_short_tons"
  | "ten_thousand_tonnes"
  | "million_tonnes"
  | "million_short_tons";

/** Answers to what a file leaves open. An unknown key is an error. */
export interface ImportChoices {
  /** A sheet's name, its position counting from 1, a list of them, or `"*"` for all that hold a table. */
  sheet?: string | number | (string | number)[];
  date_column?: ColumnName;
  /** A list is added up, and `"*"` is every column but totals. Where years run across, it may be a row's label. */
  amount_column?: ColumnName | ColumnName[];
  unit?: WasteUnit;
  /** Keeps the rows that have this value, or one of a list, in each column. `"*"` keeps them all. */
  where?: Record<string, string | number | (string | number)[]>;
  /** The column whose labels name the streams, or `"none"`. */
  stream_column?: ColumnName;
  /** The stream for a label or a header, in place of the one that Midden finds. */
  streams?: Record<string, Stream>;
  /** The header's row as a spreadsheet numbers it, or 0 if there is none. */
  header_row?: number;
  /** Such as `"windows-1250"` or `"gbk"`. */
  encoding?: string;
  decimal_mark?: "point" | "comma";
  date_order?: "day_first" | "month_first" | "year_first";
  /** Whether 2014/15 goes to 2014, as it does by default, or to 2015. */
  fiscal_year?: "start" | "end";
  /** The year of the amounts. Of a table with several years, only this one is read. */
  year?: number;
  /** The first year of waste in place, where the file gives none. */
  opening_year?: number;
  ranges?: "each_year" | "spread";
  gaps?: "empty" | "interpolate" | "repeat";
  /** `"difference"` is for a load that has a row for each weighing. */
  duplicates?: "add" | "first" | "last" | "difference";
  /** For a year far from its neighbours, or a size that no landfill has. */
  implausible?: "keep" | "leave_out";
  /** Which to use where a total and its parts differ. */
  totals?: "parts" | "totals";
  subtotals?: "leave_out" | "add";
  cumulative?: "differences" | "as_given";
  unreadable?: "skip";
  /** For amounts per person. */
  population?: number;
  /** Tonnes in a cubic metre, for volumes. */
  density?: number;
  /** For amounts per day. */
  days_a_year?: number;
}

export type GasUnit =
  | "m3_h"
  | "nm3_h"
  | "scfm"
  | "mmscfd"
  | "m3_day"
  | "nm3_day"
  | "m3"
  | "nm3"
  | "scf"
  | "mmscf"
  | "methane_t"
  | "methane_kt"
  | "methane_mt"
  | "methane_short_tons";

/** The choices for a file that holds measured gas. */
export interface GasChoices extends ImportChoices {
  gas_unit?: GasUnit;
  /** The column of methane shares, or `"none"`. */
  methane_column?: ColumnName;
  /** For flows that have no methane share beside them. */
  methane_percent?: number;
  /** The temperature of plain cubic metres. `"0c"` by default. */
  meter_temperature?: Project["meter_temperature"];
}

export interface SitesChoices extends GasChoices {
  /** The column that names the sites. */
  site_column?: ColumnName;
}

export interface ImportQuestion<Choices = ImportChoices> {
  text: string;
  /** The choice that answers it. */
  key: keyof Choices;
  /** For the key `where`, the column that the answer filters. */
  column?: string;
  /** Empty if the answer is a number. */
  options: { value: string; label: string }[];
}

/** How a file was read. */
export interface Working {
  /** The amounts, their unit and their dates, in a sentence. Empty until all three are known. */
  reading: string;
  /** The names of the rules of evidence that were used. */
  rules: string[];
}

export interface WasteReading {
  /** Fit for a project's `waste`. Null while a question is open. */
  waste: WasteYear[] | null;
  /** What was skipped, converted or found missing. */
  notes: string[];
  /** Answering one may bring up another. */
  questions: ImportQuestion[];
  working: Working;
}

/**
 * Reads a waste history from a CSV, text, xlsx, xlsm, xls or ods file. What is ambiguous comes back as a
 * question. Throws an `Error` that names the place and the cause if the file or a choice is faulty.
 */
export function readWaste(bytes: Uint8Array | ArrayBuffer, fileName: string, choices?: ImportChoices): WasteReading;

export interface GasReading {
  /** Fit for a project's `measured`. Null while a question is open. */
  measured: { year: number; methane_t: number }[] | null;
  notes: string[];
  questions: ImportQuestion<GasChoices>[];
  working: Working;
}

/** Reads flows or masses of collected gas, as tonnes of methane a year. It asks and throws as `readWaste` does. */
export function readGas(bytes: Uint8Array | ArrayBuffer, fileName: string, choices?: GasChoices): GasReading;

export interface SitesReading {
  /** Fit for a project's `sites`. Null while a question is open. */
  sites: NonNullable<Project["sites"]> | null;
  notes: string[];
  questions: ImportQuestion<SitesChoices>[];
  working: Working;
}

/** Reads the waste of many landfills, with any gas beside it. It asks and throws as `readWaste` does. */
export function readSites(bytes: Uint8Array | ArrayBuffer, fileName: string, choices?: SitesChoices): SitesReading;

/** A node of a JSON Schema. The manual's page on file formats explains the keywords that begin with `x-`. */
export interface JsonSchema {
  type?: "object" | "array" | "string" | "number" | "integer" | "boolean" | "null";
  title?: string;
  description?: string;
  default?: number | string | boolean;
  minimum?: number;
  maximum?: number;
  const?: string;
  enum?: (string | number)[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  items?: JsonSchema;
  oneOf?: JsonSchema[];
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  "x-unit"?: string;
  "x-source"?: string;
  "x-usual"?: [least: number, most: number];
  "x-default"?: { depends_on?: string[]; otherwise?: number | string | boolean };
  "x-labels"?: Record<string, string>;
  "x-order"?: string[];
  [keyword: string]: unknown;
}

/** Every key of a project with its type, unit, range, default and source, as JSON Schema (draft 2020-12). */
export function schema(): JsonSchema & Required<Pick<JsonSchema, "properties" | "$defs">>;

// The two builds that the benchmarks compare. scripts/bench.sh supplies the release.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const release = process.env.MIDDEN_RELEASE_DIST ?? "";
if (!existsSync(`${release}/midden.html`)) {
  throw new Error("Run scripts/bench.sh, or set MIDDEN_RELEASE_DIST to the dist folder of a build of the release.");
}

/** @type {(folder: string) => string} */
const singleFile = (folder) => pathToFileURL(resolve(folder, "midden.html")).href;

export const THIS_BUILD = singleFile("dist");
export const RELEASE = singleFile(release);

/**
 * Measures the builds in turn, so that a change in the machine's load falls on both.
 * @template T
 * @param {number} rounds
 * @param {(url: string) => Promise<T>} measure
 * @returns {Promise<[T[], T[]]>} This build's results, and the release's.
 */
export async function inTurn(rounds, measure) {
  /** @type {[T[], T[]]} */
  const results = [[], []];
  for (let round = 0; round < rounds; round += 1) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) results[side].push(await measure([THIS_BUILD, RELEASE][side]));
  }
  return results;
}

/** @type {(values: number[], share: number) => number} */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** @type {(ms: number, releaseMs: number) => string} */
export const beside = (ms, releaseMs) =>
  `${ms.toFixed(1)} ms, the release ${releaseMs.toFixed(1)} ms, ratio ${(ms / releaseMs).toFixed(2)}`;

// The worker. It is built into a string and started from a blob, which also works under file://.

import { instantiate } from "./instances.js";
import { runJob } from "./run-job.js";

/** @type {import("build:bindings").Bindings | undefined} */
let engine;

/** @param {MessageEvent<{ code: import("./instances.js").Code, job: import("./run-job.js").Job }>} event */
self.onmessage = ({ data }) => {
  engine ??= instantiate(data.code);
  void runJob(engine, data.job, (report) => self.postMessage(report));
};
self.onmessageerror = () => {
  throw new Error("the engine could not be sent to the worker");
};

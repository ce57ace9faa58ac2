// Hands jobs to workers. A second one starts only when long work holds up another job.

/**
 * @typedef {object} Job
 * @property {{path: string, query: string, body?: Blob | string}} request
 * @property {(reply: Response) => void} settle
 * @typedef {object} Engine
 * @property {Worker} worker
 * @property {boolean} isReady
 * @property {Job} [job]
 * @property {boolean} [isLong] Its job has run for long enough to be shown, and to be stopped.
 * @property {ReturnType<typeof setTimeout>} [timer]
 */

import { showNothing, showStarting, showWorking } from "./progress.js";
import { answer } from "./webcrypto.js";

const MOST_ENGINES = 2;
const LONG_MS = 3000;

/** @type {Set<Job>} */
const waiting = new Set();
/** @type {Set<Engine>} */
const engines = new Set();
/** @type {{source: string, parts: Record<string, Blob>} | undefined} */
let contents;
let progress = 0;
let hasAnswered = false;

/** @type {(cause: string, hint?: string) => Response} */
const refusal = (cause, hint) => Response.json({ errors: [{ cause, mend: hint }] }, { status: 422 });

/**
 * @param {Job["request"]} request
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export function run(request, signal) {
  return new Promise((settle) => {
    const job = { request, settle };
    const giveUp = () => {
      waiting.delete(job);
      settle(refusal("the work was given up"));
    };
    if (signal?.aborted) return giveUp();
    signal?.addEventListener("abort", giveUp);
    waiting.add(job);
    advance();
  });
}

function advance() {
  for (const engine of engines) {
    const [job] = waiting;
    if (job && engine.isReady && !engine.job) begin(engine, job);
  }
  const isHeldUp = [...engines].every((engine) => engine.isLong);
  if (contents && waiting.size && isHeldUp && engines.size < MOST_ENGINES) startEngine(contents);
  const hasWork = waiting.size > 0 || [...engines].some((engine) => engine.job);
  if ([...engines].some((engine) => engine.isLong)) showWorking(stopLongWork);
  else if (hasWork && !hasAnswered) showStarting(progress);
  else showNothing();
}

/** @type {(engine: Engine, job: Job) => void} */
function begin(engine, job) {
  waiting.delete(job);
  engine.job = job;
  engine.worker.postMessage(job.request);
  // The first job also loads the rules.
  engine.timer = setTimeout(
    () => {
      engine.isLong = true;
      advance();
    },
    hasAnswered ? LONG_MS : 5 * LONG_MS,
  );
}

/** @type {(engine: Engine, reply: Response) => void} */
function finish(engine, reply) {
  clearTimeout(engine.timer);
  engine.job?.settle(reply);
  engine.job = undefined;
  engine.isLong = false;
}

/** @type {(engine: Engine, reply: Response) => void} */
function end(engine, reply) {
  engine.worker.terminate();
  engines.delete(engine);
  finish(engine, reply);
  if (engines.size) return;
  progress = 0;
  hasAnswered = false;
}

function stopLongWork() {
  for (const engine of engines) if (engine.isLong) end(engine, refusal("the work was stopped"));
  advance();
}

/** @type {(engine: Engine, fault: string) => void} */
function fail(engine, fault) {
  console.error(fault);
  end(engine, refusal("the engine broke off this work", "It may need more memory than this browser gives."));
  if (!engine.isReady) {
    const hint =
      "Use a current Edge, Chrome or Firefox, with WebAssembly allowed. If the file was cut short, copy it again.";
    for (const job of waiting) job.settle(refusal("the engine cannot start in this browser", hint));
    waiting.clear();
  }
  advance();
}

/** @param {NonNullable<typeof contents>} contents */
function startEngine({ source, parts }) {
  // From `file://`, a module worker loads only from a `data:` URL.
  const worker = new Worker(`data:text/javascript;base64,${source}`, { type: "module" });
  /** @type {Engine} */
  const engine = { worker, isReady: false };
  engines.add(engine);
  worker.onerror = (event) => fail(engine, event.message);
  worker.onmessage = ({ data }) => {
    if (data.fault) return fail(engine, data.fault);
    if (data.questions)
      return Promise.all(data.questions.map(answer)).then((answers) => worker.postMessage({ answers }));
    progress = data.progress ?? progress;
    engine.isReady ||= Boolean(data.isReady);
    if (data.reply) {
      hasAnswered = true;
      finish(engine, new Response(data.reply.content, { status: data.reply.status }));
    }
    advance();
  };
  if (source) worker.postMessage({ parts });
  else fail(engine, "the file is cut short");
}

/** Collects the engine's files from the page. They stand at its end, so that the form need not wait for them. */
function takeContents() {
  /** @type {Record<string, Blob>} */
  const parts = {};
  for (const element of document.querySelectorAll("script[data-part]")) {
    parts[element.getAttribute("data-part") ?? ""] = new Blob([element.textContent]);
    element.remove();
  }
  contents = { source: document.getElementById("worker")?.textContent ?? "", parts };
  startEngine(contents);
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", takeContents);
else takeContents();

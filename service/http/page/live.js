// The panel beside the editor: this worker's rates, worked out from its /metrics.
import { byId, element } from "./dom.js";

const POLL_MS = 1000;
const POINTS = 60;
const POLLS_PER_RATE = 10;
const KINDS = ["spelling", "grammar", "punctuation", "style", "term"];

// A label's value is a caller's text, so quotes and escapes are matched rather than searched for.
const SAMPLE_LINE = /^shuddho_(\w+)\{(.*)\} (\S+)$/;
const LABEL = /(\w+)="((?:[^"\\]|\\.)*)"/g;

function readTotals(exposition) {
  const totals = { time: performance.now() / 1000, posts: 0, words: 0, issues: 0, corrections: 0, kinds: {} };
  for (const line of exposition.split("\n")) {
    const [, name, labelText, value] = SAMPLE_LINE.exec(line) ?? [];
    if (!name) continue;
    const labels = Object.fromEntries([...labelText.matchAll(LABEL)].map((label) => label.slice(1)));
    const counter = name.replace(/_total$/, "");
    if (counter in totals) totals[counter] += Number(value);
    if (counter === "issues") totals.kinds[labels.kind] = (totals.kinds[labels.kind] ?? 0) + Number(value);
    if (name === "model_info") totals.model = labels.version;
  }
  return totals;
}

function ratesBetween(then, now) {
  const words = now.words - then.words;
  return {
    throughput: (now.posts - then.posts) / (now.time - then.time),
    "error-rate": words ? (1000 * (now.issues - then.issues)) / words : null,
  };
}

const figure = (value) => value?.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 }) ?? "–";

function drawRate(id, values) {
  const top = Math.max(...values) * 1.15 || 1;
  const steps = values.map((value, index) => {
    if (value === null) return "";
    const x = (240 * (POINTS - values.length + index)) / (POINTS - 1);
    return `${values[index - 1] == null ? "M" : "L"}${x} ${47 - (46 * value) / top}`;
  });
  byId(id).textContent = figure(values.at(-1));
  byId(`${id}-line`).setAttribute("d", steps.join(""));
}

function drawTotals(totals) {
  const row = (kind) => {
    const count = totals.kinds[kind] ?? 0;
    const made = element("div", { className: kind }, element("dt", {}, kind), element("dd", {}, figure(count)));
    made.style.setProperty("--share", `${(100 * count) / (totals.issues || 1)}%`);
    return made;
  };
  byId("kinds").replaceChildren(...KINDS.map(row));
  byId("posts").textContent = figure(totals.posts);
  byId("corrections").textContent = figure(totals.corrections);
  byId("model").textContent = totals.model ?? "none yet";
}

export async function watchWorker() {
  let polls = [];
  let rates = [];
  for (;;) {
    const response = await fetch("metrics").catch(() => null);
    const exposition = response?.ok ? await response.text().catch(() => null) : null;
    byId("pulse").textContent = exposition === null ? "no answer" : "live";
    byId("pulse").classList.toggle("live", exposition !== null);
    if (exposition !== null) {
      const now = readTotals(exposition);
      if (now.posts < polls.at(-1)?.posts) polls = []; // the worker has restarted
      if (polls.length) rates = [...rates, ratesBetween(polls[0], now)].slice(-POINTS);
      polls = [...polls, now].slice(-POLLS_PER_RATE);
      drawTotals(now);
      for (const id of ["throughput", "error-rate"]) drawRate(id, rates.map((rate) => rate[id]));
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

// The editor: checks the text as it is typed, underlines its issues and applies suggestions.
import { byId, counted, element } from "./dom.js";
import { afterEdit, card, fromResult, pieces } from "./issues.js";
import { watchWorker } from "./live.js";

const PAUSE_MS = 300;
const RETRY_MS = 2000;
const MAX_CARDS = 100;
const SAMPLE =
  "আজ সকালে বৃষ্টির কারনে রাস্তায় অনেক যানজট ছিল। আমি এবং এবং আমার বন্ধু হেঁটে বিশ্ববিদ্যালয়ে গেলাম 😊 " +
  "সেখানে ২২ট নতুন বই দেখে আমরা খুব খুশি হয়েছি । আগামীকাল আমাদের পরিক্ষা, তাই আমি রাতে পড়বেন।";

const box = byId("text");
const bubble = byId("bubble");
const ignored = new Set();
const earlierTexts = [];
let text = "";
let issues = [];
let apiKey = "";
let timer;
let latestCheck = 0;

const identity = (issue) => `${issue.rule} ${issue.text}`;

async function call(path, body) {
  const headers = { "Content-Type": "application/json", ...(apiKey && { Authorization: `Bearer ${apiKey}` }) };
  const response = await fetch(path, body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers });
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error.message), { status: response.status });
  return answer;
}

async function loadProfiles() {
  const { default: usual, profiles } = await call("v1/profiles");
  byId("profile").replaceChildren(...profiles.map((name) => new Option(name, name, false, name === usual)));
}

async function check() {
  clearTimeout(timer);
  const mine = ++latestCheck;
  try {
    if (!byId("profile").length) await loadProfiles();
    const post = { text, profile: byId("profile").value, source: "page" };
    const result = text ? await call("v1/check", post) : { issues: [], stats: { words: 0 } };
    if (mine === latestCheck) showResult(result);
  } catch (error) {
    if (mine === latestCheck) showFailure(error);
  }
}

function showResult(result) {
  byId("login").hidden = byId("trouble").hidden = true;
  issues = fromResult(result).filter((issue) => !ignored.has(identity(issue)));
  const found = issues.length ? counted(issues.length, "issue") : "No issues";
  byId("status").textContent = text ? `${found} in ${counted(result.stats.words, "word")}` : "";
  byId("script").hidden = !result.transliteration;
  byId("transliteration").textContent = result.transliteration ?? "";
  draw();
}

function showFailure({ status, message }) {
  const passing = [undefined, 429, 503].includes(status);
  if (passing) timer = setTimeout(check, RETRY_MS);
  byId("login").hidden = status !== 401;
  byId("trouble").hidden = status === 401 && !apiKey;
  const cause = { undefined: "the server does not answer", 401: "that is not the key" }[status] ?? message;
  byId("trouble").textContent = `Not checked: ${cause}.${passing ? " Trying again…" : ""}`;
  byId("status").textContent = "";
}

function edited(pause = PAUSE_MS) {
  issues = afterEdit(issues, text, box.value);
  text = box.value;
  latestCheck++; // an answer still on its way is about the old text
  byId("status").textContent = "Checking…";
  byId("script").hidden = true;
  draw();
  clearTimeout(timer);
  timer = setTimeout(check, pause);
}

function replaceText(replacement) {
  earlierTexts.push(text);
  box.value = replacement;
  edited(0);
}

function actionsFor(issue) {
  return {
    accept: (suggestion) => replaceText(text.slice(0, issue.start) + suggestion + text.slice(issue.end)),
    ignore: () => {
      ignored.add(identity(issue));
      check();
    },
  };
}

function draw() {
  const list = byId("issues");
  const focused = document.activeElement;
  const focusedCard = [...list.children].findIndex((item) => item.contains(focused));
  const sure = issues.filter((issue) => issue.applied).length;

  const mark = (issue) => element("mark", { className: issue.kind }, text.slice(issue.start, issue.end));
  // The last line break keeps an empty last line as tall as it is in the text box.
  byId("underlines").replaceChildren(...pieces(text, issues, mark), "\n");
  const item = (issue) => element("li", { className: issue.kind }, ...card(issue, actionsFor(issue)));
  list.replaceChildren(...issues.slice(0, MAX_CARDS).map(item));
  bubble.hidden = true;
  byId("undo").hidden = !earlierTexts.length;
  byId("fix").hidden = !sure;
  byId("fix").textContent = `Apply ${counted(sure, "correction")}`;
  byId("copy").textContent = "Copy text";

  // Someone on the keyboard goes on from the next issue, and then to Copy.
  if (focusedCard >= 0 || focused.matches("button[hidden]")) {
    const next = list.children[Math.min(focusedCard, list.children.length - 1)];
    (next?.querySelector(".choices button") ?? next?.querySelector("button") ?? byId("copy")).focus();
  }
}

function closeBubble() {
  bubble.hidden = true;
  document.querySelector("mark.chosen")?.classList.remove("chosen");
}

function openBubble() {
  closeBubble();
  const caret = box.selectionStart;
  const index = issues.findIndex((issue) => issue.start <= caret && caret <= issue.end);
  if (index < 0 || caret !== box.selectionEnd) return;
  const mark = byId("underlines").children[index];
  mark.classList.add("chosen");
  bubble.className = issues[index].kind;
  bubble.replaceChildren(...card(issues[index], actionsFor(issues[index])));
  bubble.hidden = false;
  bubble.style.top = `${mark.offsetTop + mark.offsetHeight + 8}px`;
  bubble.style.left = `${Math.max(0, Math.min(mark.offsetLeft, box.offsetWidth - bubble.offsetWidth))}px`;
}

async function copy() {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Browsers keep the clipboard API from plain HTTP on any host but localhost.
    box.select();
    if (!document.execCommand("copy")) return;
  }
  byId("copy").textContent = "Copied";
}

box.oninput = () => {
  earlierTexts.length = 0; // Undo would now throw away what was typed
  edited();
};
box.onclick = openBubble;
document.addEventListener("keydown", (event) => event.key === "Escape" && closeBubble());
document.addEventListener("click", (event) => event.target.closest(".editor") || closeBubble());
byId("profile").onchange = check;
byId("copy").onclick = copy;
byId("sample").onclick = () => replaceText(SAMPLE);
byId("use-script").onclick = () => replaceText(byId("transliteration").textContent);
byId("fix").onclick = () => {
  const sure = issues.filter((issue) => issue.applied);
  replaceText(pieces(text, sure, (issue) => issue.suggestions[0]).join(""));
};
byId("undo").onclick = () => {
  box.value = earlierTexts.pop();
  edited(0);
};
byId("login").onsubmit = (event) => {
  event.preventDefault();
  apiKey = byId("key").value;
  check();
};

edited(0);
watchWorker();

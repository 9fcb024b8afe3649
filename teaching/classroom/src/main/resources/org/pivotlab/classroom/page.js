"use strict";
// The page holds the student's choices and shows answers. All mathematics is in the compiled Java.
const METHODS = { dp1: "DP1", sp1: "two-phase (SP1)", "big-m": "Big-M", x0: "auxiliary x₀", asm: "ASM", dual: "dual simplex" };
const EXAMPLES = {
  "A start that is not feasible": "max z = 2x1 + 3x2\ns.t.  x1 +  x2 >= 3\n     -x1 + 2x2 >= 2\n      x1 + 3x2 <= 15\n     2x1 +  x2 <= 10\n      x1, x2 >= 0",
  "Two products": "max z = 4x1 + 3x2\ns.t. 2x1 +  x2 <= 10\n      x1 + 2x2 <= 8\n      x2 <= 3\n      x1, x2 >= 0",
  "Three variables": "max z = 3x1 + 2x2 + 4x3\ns.t.  x1 + x2 + 2x3 <= 8\n     2x1 + x3 <= 7\n      x1 + 2x2 <= 9\n      x3 <= 3\n      x1, x2, x3 >= 0",
  "A diet, for the dual simplex": "min cost = 3x + 2y\ns.t. 2x +  y >= 8\n      x + 2y >= 7\n      x, y >= 0",
  "An equation": "min z = 2x1 + 3x2\ns.t.  x1 + x2 = 6\n     2x1 - x2 <= 3\n      x1, x2 >= 0",
  "Unbounded": "max z = x1 + x2\ns.t.  x1 - x2 <= 2\n    -2x1 + x2 <= 1\n      x1, x2 >= 0",
  "Infeasible": "max z = x1 + x2\ns.t.  x1 + 2x2 <= 4\n     2x1 +  x2 >= 10\n      x1, x2 >= 0",
  "Beale's cycle": "max z = 3/4 x1 - 150x2 + x3/50 - 6x4\ns.t. x1/4 - 60x2 - x3/25 + 9x4 <= 0\n     x1/2 - 90x2 - x3/50 + 3x4 <= 0\n     x3 <= 1\n     x1, x2, x3, x4 >= 0",
};
const FIRST = { model: Object.values(EXAMPLES)[0], mode: "watch", method: "dp1", second: "sp1", rule: "dantzig", notation: "dictionary", pivots: "", verdict: "", step: "0", format: "2" };
const PATIENCE_MS = 20000;
const $ = id => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const main = document.querySelector("main");
const controls = $("controls");

let state = { ...FIRST };
let shown = null;
let view = { turn: 0.5, tilt: 0.4 };
let hints = 0;
let pending = 0;

// The Java runs in a worker, which is ended if it takes too long, so that no model can freeze the page.
let worker = null;
let queue = Promise.resolve();

function ask(action, more = {}) {
  const request = Object.entries({ ...state, ...more, action }).flat().map(String);
  main.setAttribute("aria-busy", ++pending > 0);
  queue = queue.then(() => send(request));
  // The page is busy until whoever waits for this answer has shown it.
  queue.then(() => setTimeout(() => main.setAttribute("aria-busy", --pending > 0)));
  return queue;
}

function send(request) {
  return new Promise(resolve => {
    const giveUp = error => {
      clearTimeout(timer);
      worker?.terminate();
      worker = null;
      resolve({ error });
    };
    const timer = setTimeout(() => giveUp("This model takes too long to work out here. Try a smaller one."), PATIENCE_MS);
    try {
      worker ??= new Worker(URL.createObjectURL(new Blob([$("solver").textContent, "\nmain([]);"], { type: "text/javascript" })));
    } catch {
      return giveUp("This site does not let the page run. Save it, and open the saved file.");
    }
    worker.onerror = () => giveUp("This model could not be worked out here.");
    worker.onmessage = event => {
      clearTimeout(timer);
      resolve(JSON.parse(event.data));
    };
    worker.postMessage(request);
  });
}

// A link, or else the browser's storage, brings the work back. Only known values are taken from either.
async function restore() {
  let text = location.hash.slice(1);
  try { text ||= localStorage.getItem("pivotlab") ?? ""; } catch { /* Storage may be forbidden. */ }
  const given = new URLSearchParams(text);
  state = Object.fromEntries(Object.entries(FIRST).map(([key, value]) => [key, given.get(key) ?? value]));
  for (const key of ["method", "second", "rule", "notation"]) {
    if (![...$(key).options].some(option => option.value === state[key])) state[key] = FIRST[key];
  }
  if (!["watch", "pivot", "compare"].includes(state.mode)) state.mode = FIRST.mode;
  if (given.has("model") && !given.has("format")) {
    const restored = state;
    const { model = state.model } = await ask("migrate");
    if (restored !== state) return;
    state.model = model;
  }
  $("model").value = state.model;
  return update();
}

function save() {
  const text = new URLSearchParams(state).toString();
  try { history.replaceState(null, "", "#" + text); } catch { /* A frame may forbid it. */ }
  try { localStorage.setItem("pivotlab", text); } catch { /* So may the browser. */ }
}

function say(element, text) {
  element.textContent = text;
  element.hidden = !text;
}

async function update(changes = {}) {
  const wanted = state = { ...state, ...changes };
  for (const key of ["method", "second", "rule", "notation"]) $(key).value = state[key];
  for (const button of all("[data-mode]")) button.setAttribute("aria-pressed", button.dataset.mode === state.mode);
  for (const part of all("[data-in]")) part.hidden = !part.dataset.in.split(" ").includes(state.mode);
  save();
  const answer = await ask("show", view);
  if (wanted !== state) return;
  say($("problem"), answer.error ?? "");
  say($("warnings"), (answer.warnings ?? []).join("\n"));
  main.classList.toggle("stale", "error" in answer);
  if ("error" in answer) return;
  shown = answer;
  Object.assign(state, { pivots: answer.pivots, verdict: answer.verdict, step: String(answer.step) });
  save();
  render();
}

// The Java has escaped all that the user wrote in these fragments.
function render() {
  const hadFocus = $("work").contains(document.activeElement);
  $("opening").innerHTML = shown.opening;
  $("printed").innerHTML = shown.whole;
  $("history").innerHTML = shown.history;
  $("earlier").before(controls);
  $("work").replaceChildren(...shown.methods.map(column));
  $("step").max = shown.last;
  $("step").value = shown.step;
  $("position").value = `${shown.step + 1} of ${shown.last + 1}`;
  $("back").disabled = shown.step === 0;
  $("next").disabled = shown.step === shown.last;
  $("undo").disabled = $("restart").disabled = !state.pivots && !state.verdict;
  $("hint").disabled = $("verdicts").hidden = state.verdict !== "";
  if (state.mode === "pivot") {
    document.querySelector("#work .scroll").after(controls);
    tell(shown.remark, shown.wasAllowed ? (state.pivots || state.verdict ? "right" : "") : "wrong");
    hints = 0;
    if (hadFocus) (document.querySelector("#work td button") ?? $("undo")).focus({ preventScroll: true });
  }
}

function column(method, index) {
  const article = document.createElement("article");
  article.innerHTML = `<h2></h2>${method.introduction}<section class="step"><div>${method.step}</div></section>`;
  say(article.firstChild, state.mode === "compare" ? `${METHODS[index ? state.second : state.method]}: ${method.count} ${method.count === 1 ? "pivot" : "pivots"}` : "");
  if (method.figure) {
    const figure = article.querySelector("section").appendChild(document.createElement("figure"));
    figure.innerHTML = `<div>${method.figure}</div>`;
    if (shown.isSolid) makeTurnable(figure);
  }
  return article;
}

function tell(html, kind = "") {
  $("feedback").innerHTML = html;
  $("feedback").className = kind;
  $("anyway").hidden = true;
  for (const button of all(".refused")) button.classList.remove("refused");
}

let turning = false;

async function turn(across, up) {
  view = { turn: view.turn - across, tilt: Math.max(-1.5, Math.min(1.5, view.tilt + up)) };
  if (turning) return;
  turning = true;
  for (let drawn = null; drawn !== view; ) {
    drawn = view;
    const { figures = [] } = await ask("figures", drawn);
    all("#work figure > div").forEach((holder, k) => { holder.innerHTML = figures[k] ?? holder.innerHTML; });
  }
  turning = false;
}

function makeTurnable(figure) {
  figure.className = "solid";
  figure.tabIndex = 0;
  figure.appendChild(document.createElement("figcaption")).textContent = "Drag, or use the arrow keys, to turn it.";
  let last = null;
  figure.onpointerdown = event => {
    figure.setPointerCapture(event.pointerId);
    last = event;
  };
  figure.onpointerup = figure.onpointercancel = () => { last = null; };
  figure.onpointermove = event => {
    if (!last) return;
    turn((event.clientX - last.clientX) / 100, (event.clientY - last.clientY) / 100);
    last = event;
  };
  figure.onkeydown = event => {
    const move = { ArrowLeft: [-0.15, 0], ArrowRight: [0.15, 0], ArrowUp: [0, -0.15], ArrowDown: [0, 0.15] }[event.key];
    if (!move) return;
    event.preventDefault();
    turn(...move);
  };
}

async function tryPivot(button) {
  const before = state;
  const pivot = `${button.dataset.entering}-${button.dataset.leaving}`;
  const make = () => update({ pivots: before.pivots ? `${before.pivots}.${pivot}` : pivot });
  const answer = await ask("judge", { pivot });
  if (before !== state) return;
  if ("error" in answer) return say($("problem"), answer.error);
  if (!answer.objection) return make();
  tell(answer.objection, "wrong");
  button.classList.add("refused");
  $("anyway").hidden = !answer.isPossible;
  $("anyway").onclick = make;
}

async function claim(verdict) {
  const answer = await ask("claim", { claim: verdict });
  if (answer.objection) tell(answer.objection, "wrong");
  else if (!answer.error) await update({ verdict });
}

// The arrow keys move among the entries of the dictionary.
function moveFocus(event) {
  const move = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
  const cell = event.target.closest("td");
  if (!move || !cell) return;
  event.preventDefault();
  const rows = cell.closest("table").rows;
  for (let i = cell.parentNode.rowIndex + move[0], j = cell.cellIndex + move[1]; rows[i]?.cells[j]; i += move[0], j += move[1]) {
    const button = rows[i].cells[j].querySelector("button");
    if (button) return button.focus();
  }
}

async function copy(text, what) {
  $("copied-text").value = text;
  $("copied-note").textContent = `Copy ${what} from here.`;
  $("copied").showModal();
  $("copied-text").select();
  try {
    await navigator.clipboard.writeText(text);
    $("copied-note").textContent = `Copied ${what}.`;
  } catch { /* The text is selected, for the student to copy. */ }
}

const afresh = { pivots: "", verdict: "", step: "0" };
const goTo = step => update({ step: String(Math.max(0, step)) });

function useModel(model, more = {}) {
  $("model").value = model;
  return update({ model, ...afresh, ...more });
}

for (const id of ["method", "second"]) $(id).append(...Object.entries(METHODS).map(([key, name]) => new Option(name, key)));
$("example").append(...Object.keys(EXAMPLES).map(name => new Option(name, name)));
$("example").onchange = () => $("example").value && useModel(EXAMPLES[$("example").value]);
let typing = 0;
$("model").oninput = () => {
  $("example").value = "";
  if (!typing) main.setAttribute("aria-busy", ++pending > 0);
  clearTimeout(typing);
  typing = setTimeout(() => {
    typing = 0;
    update({ model: $("model").value, ...afresh });
    pending--;
  }, 350);
};
$("draw").onclick = async () => {
  const answer = await ask("exercise", { size: $("size").value, feature: $("feature").value, seed: Math.floor(Math.random() * 1e9) });
  $("example").value = "";
  if ("error" in answer) say($("problem"), answer.error);
  else await useModel(answer.model, { mode: "pivot" });
};
for (const button of all("[data-mode]")) button.onclick = () => update({ mode: button.dataset.mode });
for (const button of all("[data-verdict]")) button.onclick = () => claim(button.dataset.verdict);
for (const key of ["method", "rule"]) $(key).onchange = () => update({ [key]: $(key).value, ...afresh });
for (const key of ["second", "notation"]) $(key).onchange = () => update({ [key]: $(key).value });
$("back").onclick = () => goTo(Number(state.step) - 1);
$("next").onclick = () => goTo(Number(state.step) + 1);
$("step").oninput = () => goTo($("step").valueAsNumber);
$("undo").onclick = () => update(state.verdict ? { verdict: "" } : { pivots: state.pivots.split(".").slice(0, -1).join(".") });
$("restart").onclick = () => update(afresh);
$("hint").onclick = () => tell(shown.hints[Math.min(hints++, 1)]);
$("work").onclick = event => event.target.closest("td button") && tryPivot(event.target.closest("td button"));
$("work").onkeydown = moveFocus;
$("share").onclick = () => copy(location.href.split("#")[0] + "#" + new URLSearchParams(state), "the link to this work");
$("latex").onclick = async () => {
  const answer = await ask("latex");
  if (answer.latex) await copy(answer.latex, "the work as LaTeX");
};
$("print").onclick = () => window.print();
document.onkeydown = event => {
  const move = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 }[event.key];
  if (!move || state.mode === "pivot" || event.defaultPrevented || event.altKey || event.target.matches("input, select, textarea")) return;
  event.preventDefault();
  goTo(Number(state.step) + move);
};
window.onhashchange = restore;
restore();

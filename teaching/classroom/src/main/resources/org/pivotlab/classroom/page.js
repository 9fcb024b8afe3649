// What each control does.
const TYPING_MS = 350;
let typing = 0;
let typed = 0;
let lastTyped = null;
let hinted = { at: null, count: 0 };

// The second click of a double click is none, and neither is one on work that has changed meanwhile.
function onWork(action) {
  return event => {
    const seen = shown;
    if (event.detail > 1 || event.target.getAttribute("aria-disabled") === "true") return;
    inTurn(async () => {
      if (seen === shown && await action(event) !== false) reveal($("anyway").hidden ? "#feedback" : "#anyway");
    });
  };
}

const addEntry = entry => change({ pivots: state.pivots ? `${state.pivots}.${entry}` : entry });

async function tryPivot(button) {
  const answer = await ask("judge", button.dataset);
  if (answer.error) return say($("problem"), answer.error);
  if (!answer.objection) return addEntry(answer.entry);
  await count("refused");
  tell(answer.objection, "wrong");
  button.classList.add("refused");
  $("anyway").hidden = !answer.entry;
  $("anyway").onclick = onWork(() => addEntry(answer.entry));
}

async function pointAt(event) {
  const button = event.target.closest("td button");
  const entering = event.target.closest("[data-column]")?.dataset.column;
  if (button) return tryPivot(button);
  if (!entering) return false;
  tell((await ask("column", { entering })).remark ?? "");
}

async function claim(event) {
  const { verdict } = event.target.dataset;
  const answer = await ask("claim", { claim: verdict });
  if (answer.objection) await count("wrong").then(() => tell(answer.objection, "wrong"));
  else if (!answer.error) await change({ verdict });
}

async function hint() {
  if (hinted.at !== shown) hinted = { at: shown, count: 0 };
  const { hints } = shown.own;
  if (hinted.count < hints.length) await count("hints");
  tell(hints[Math.min(hinted.count++, hints.length - 1)]);
}

function goTo(step) {
  inTurn(async () => {
    await show({ ...state, step: String(Math.max(0, step(Number(state.step)))) });
    revealStep();
  });
}

const isTyping = () => typing !== 0 || typed > 0;

// A run of typing is one action to Undo.
function takeTyping() {
  if (!typing) return;
  clearTimeout(typing);
  typing = 0;
  const model = $("model").value;
  typed++;
  inTurn(async () => {
    await change({ model }, lastTyped !== state).finally(() => typed--);
    lastTyped = state;
  });
  pending--;
}

function useModel(choices) {
  keepModel(state);
  return change(choices);
}

for (const id of ["method", "second"]) $(id).append(...Object.entries(METHODS).map(([key, name]) => new Option(name, key)));
$("example").append(...Object.keys(EXAMPLES).map(name => new Option(name, name)));
$("example").onchange = () => {
  const example = EXAMPLES[$("example").value];
  // Only its own example starts dual feasible.
  if (example) inTurn(() => useModel({ method: state.method === "dual" ? FIRST.method : state.method, ...example }));
};
$("saved").onchange = () => {
  const task = stored($("saved").value);
  if (task) inTurn(() => { remember(); return openWork(task); });
};
$("model").oninput = () => {
  if (!typing) main.setAttribute("aria-busy", ++pending > 0);
  clearTimeout(typing);
  typing = setTimeout(takeTyping, TYPING_MS);
};
$("model").onblur = takeTyping;
$("draw").onclick = () => inTurn(async () => {
  const answer = await ask("exercise", { size: $("size").value, feature: $("feature").value, seed: Math.floor(Math.random() * 1e9) });
  if (answer.error) say($("problem"), answer.error);
  else await useModel({ model: answer.model, mode: "pivot" });
});
for (const button of all("[data-mode]")) button.onclick = () => inTurn(() => button.dataset.mode !== state.mode && change({ mode: button.dataset.mode }));
for (const key of ["method", "second", "rule", "notation"]) {
  $(key).onchange = () => {
    const { value } = $(key);
    inTurn(() => change({ [key]: value }));
  };
}
for (const button of all("[data-verdict]")) button.onclick = onWork(claim);
$("work").onclick = onWork(pointAt);
$("work").onkeydown = moveFocus;
$("hint").onclick = onWork(hint);
$("restart").onclick = onWork(() => change({ pivots: "", verdict: "" }));
$("end-phase1").onclick = onWork(() => addEntry("f"));
$("undo").onclick = () => inTurn(undo);
$("redo").onclick = () => inTurn(redo);
$("back").onclick = () => goTo(step => step - 1);
$("next").onclick = () => goTo(step => step + 1);
$("step").oninput = () => {
  const wanted = $("step").valueAsNumber;
  goTo(() => wanted);
};
document.onkeydown = event => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!move || state.mode === "pivot" || event.defaultPrevented || event.altKey || event.target.closest("input, select, textarea, dialog")) return;
  event.preventDefault();
  goTo(step => step + move);
};

// A site may forbid the style element, and still let a script add the same rules.
if (!$("style").sheet) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync($("style").textContent);
  document.adoptedStyleSheets = [sheet];
}
$("blocked").hidden = true;
window.onerror = () => { $("blocked").hidden = false; };
window.onhashchange = () => inTurn(openAddress);
inTurn(openAddress);

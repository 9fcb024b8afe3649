// The student's work, its changes, and the way back from each. Besides the fields of a link, it has the `identity` of
// its last readable model, and the pivots `from` which its task began.
const MOST_UNDOS = 100;
let state = { ...FIRST, identity: "", from: "" };
let shown = null;
let undos = [];
let redos = [];

// By model and method, the work that this tab had last, even if the storage is forbidden.
const visited = new Map();
const visitOf = work => work.identity + work.method;

// Actions run one after another, so each finds the work as the last one left it.
let actions = Promise.resolve();
let pending = 0;

function inTurn(action) {
  main.setAttribute("aria-busy", ++pending > 0);
  return actions = actions.then(action).catch(reportError).then(() => main.setAttribute("aria-busy", --pending > 0));
}

const ask = (action, more = {}) => askTutor({ ...state, ...view, ...more, action });
const hasWork = work => Boolean(work.pivots || work.verdict) || Object.keys(NO_COUNTS).some(key => Number(work[key]) > 0);

// Looking at work never writes over its task's entry. Only changing it does.
function save(isChanged) {
  try { history.replaceState({ state, undos, redos }, "", "#" + encode(state)); } catch { /* A frame may forbid it. */ }
  visited.set(visitOf(state), state);
  const isKept = !isChanged || !(hasWork(state) || stored(taskOf(state))) || store(taskOf(state), state);
  $("unsaved").hidden = store(LAST, state) && isKept;
  enable("undo", undos.length > 0 || withoutLastStep());
  enable("redo", redos.length > 0);
  renderSaved();
}

// A model of the student's own is work too, even with no pivots.
function keepModel(work) {
  if (!hasWork(work) && !Object.values(EXAMPLES).some(example => example.model === work.model)) store(TASK + hash(work.model), work);
}

async function show(work, isChanged = false) {
  // What was typed since must stay, and setting the same text would move the caret.
  if (!isTyping() && $("model").value !== work.model) $("model").value = work.model;
  state = work;
  renderChoices(state);
  save(isChanged);
  const answer = await ask("show");
  say($("problem"), answer.error ?? "");
  say($("warnings"), (answer.warnings ?? []).join("\n"));
  main.classList.toggle("stale", "error" in answer);
  if ("error" in answer) {
    $("summary").hidden = true;
    return shown ??= {};
  }
  shown = answer;
  state = { ...state, ...(answer.own ? pick(answer.own, { pivots: "", verdict: "" }) : { step: String(answer.step) }) };
  save(false);
  renderRecord(state, shown);
  renderSteps(state, shown);
}

function remember() {
  undos = [...undos, state].slice(-MOST_UNDOS);
  redos = [];
}

// Another model or method is another task, which has the work that was last done on it.
async function change(changes, canUndo = true) {
  let next = { ...state, ...changes };
  if (next.model !== state.model) next.identity = (await ask("identify", next)).identity ?? state.identity;
  const isSameTask = next.method === state.method && (next.identity === state.identity || !state.identity);
  if (!isSameTask) {
    const earlier = visited.get(visitOf(next)) ?? { ...(stored(taskOf({ ...next, from: "" }))?.work ?? NO_WORK), from: "" };
    next = { ...next, ...pick(earlier, NO_WORK), step: "0", from: earlier.from };
  }
  if (canUndo) remember();
  say($("notice"), "");
  await show(next, isSameTask && ["model", "pivots", "verdict"].some(key => key in changes));
}

// Hints and mistakes stay on record when the pivots are taken back.
async function count(key) {
  state = { ...state, ...(state.hints === "" ? NO_COUNTS : {}), [key]: String(Number(state[key]) + 1) };
  save(true);
  const answer = await ask("show");
  if (!answer.error) renderRecord(state, answer);
}

// With nothing else to take back, as in work that has just been opened, Undo takes back its last step.
function withoutLastStep() {
  if (state.mode !== "pivot" || !(state.pivots || state.verdict)) return null;
  return { ...state, verdict: "", pivots: state.verdict ? state.pivots : state.pivots.split(".").slice(0, -1).join(".") };
}

function travel(work, wayBack) {
  if (!work) return;
  wayBack.push(state);
  say($("notice"), "");
  const isSameTask = taskOf(work) === taskOf(state);
  return show(isSameTask ? { ...work, ...pick(state, NO_COUNTS) } : work, isSameTask && work.pivots + work.verdict !== state.pivots + state.verdict);
}

const undo = () => travel(undos.pop() ?? withoutLastStep(), redos);
const redo = () => travel(redos.pop(), undos);

// Opens a link, a code or an entry of the storage. A task that was begun here goes on where it was left.
async function openWork({ work, from, isEarlier, isDamaged }) {
  const left = shown ? state : { ...(stored(LAST)?.work ?? FIRST), from: "" };
  if (left.model !== work.model) keepModel(left);
  const model = isEarlier ? (await ask("migrate", work)).model ?? work.model : work.model;
  const next = { ...work, model, from, identity: (await ask("identify", { model })).identity ?? "" };
  const begun = next.identity && stored(taskOf(next))?.work;
  await show(begun ? { ...next, ...pick(begun, NO_WORK), step: next.step, rule: next.mode === "pivot" ? begun.rule : next.rule } : next);
  say($("notice"), isDamaged || shown.own?.isWhole === false
    ? "This link or code is damaged, perhaps cut short on its way, so what you see may not be all of the work. Ask for it again."
    : begun && begun.pivots !== work.pivots && next.mode === "pivot" ? "Your work on this task is back as you left it." : "");
}

// A reload has the tab's own state. A fragment that is no link, such as #top, changes nothing.
function openAddress() {
  const given = decode(location.hash.slice(1));
  if (history.state?.state) {
    ({ undos, redos } = history.state);
    return show(history.state.state);
  }
  if (shown && !given) return save(false);
  undos = [];
  redos = [];
  return openWork(given ?? stored(LAST) ?? stored(EARLIER) ?? { work: FIRST, from: "" });
}

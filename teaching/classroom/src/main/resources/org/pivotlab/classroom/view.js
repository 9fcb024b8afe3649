// Puts the tutor's answers on the screen. The Java has escaped all that the user wrote in its fragments.
const $ = id => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const main = document.querySelector("main");
const controls = $("controls");

function say(element, text) {
  element.textContent = text;
  element.hidden = !text;
}

// A button that is really disabled would lose the focus.
const enable = (id, isOn) => $(id).setAttribute("aria-disabled", !isOn);

function renderChoices(work) {
  for (const key of ["method", "second", "rule", "notation"]) $(key).value = work[key];
  for (const button of all("[data-mode]")) button.setAttribute("aria-pressed", button.dataset.mode === work.mode);
  for (const part of all("[data-in]")) part.hidden = !part.dataset.in.split(" ").includes(work.mode);
  $("example").value = Object.keys(EXAMPLES).find(name => EXAMPLES[name].model === work.model) ?? "";
}

function renderSaved() {
  const options = storedTasks().map(({ key, work }) => {
    const pivots = work.pivots.split("-").length - 1;
    return new Option(`${work.model.trim().split("\n")[0].slice(0, 40)} (${METHODS[work.method]}, ${pivots} ${pivots === 1 ? "pivot" : "pivots"})`, key);
  });
  $("saved").replaceChildren(new Option("Choose one…", ""), ...options.sort((a, b) => a.text.localeCompare(b.text)));
  $("saved-part").hidden = options.length === 0;
}

// What a count of hints or mistakes changes. Work that came with its link begins with its summary.
function renderRecord(work, shown) {
  $("printed").innerHTML = shown.whole;
  $("summary").innerHTML = shown.own?.summary ?? "";
  $("summary").hidden = !shown.own || !(work.from || work.verdict);
}

function renderSteps(work, shown) {
  const focused = document.activeElement;
  const hadFocus = $("work").contains(focused);
  $("opening").innerHTML = shown.opening;
  $("comparison").innerHTML = shown.comparison;
  $("history").innerHTML = shown.own?.history ?? "";
  $("earlier").before(controls);
  $("work").replaceChildren(...shown.methods.map(method => column(method, work.mode === "compare", shown.isSolid)));
  $("step").max = shown.last;
  $("step").value = shown.step;
  $("position").value = `${shown.step + 1} of ${shown.last + 1}`;
  enable("back", shown.step > 0);
  enable("next", shown.step < shown.last);
  if (!shown.own) return;
  enable("restart", work.pivots || work.verdict);
  enable("hint", !work.verdict);
  $("verdicts").hidden = work.verdict !== "";
  $("end-phase1").hidden = !shown.own.canEndPhase1;
  for (const button of all("[data-verdict]")) {
    button.hidden = button.dataset.verdict !== "infeasible" && (button.dataset.verdict === "feasible") === shown.hasObjective;
  }
  document.querySelector("#work .together").after(controls);
  tell(shown.own.remark, shown.own.tone);
  if (hadFocus) (document.querySelector("#work td button") ?? $("feedback")).focus({ preventScroll: true });
}

function column(method, hasHeading, isSolid) {
  const article = document.createElement("article");
  article.innerHTML = `${hasHeading ? `<h2>${method.heading}</h2>` : ""}${method.introduction}<section class="step"><div>${method.step}</div></section>`;
  if (method.figure) {
    const figure = article.querySelector("section").appendChild(document.createElement("figure"));
    figure.innerHTML = `<div>${method.figure}</div>`;
    if (isSolid) makeTurnable(figure);
  }
  return article;
}

function tell(html, tone = "") {
  $("feedback").innerHTML = html;
  $("feedback").className = tone;
  $("anyway").hidden = true;
  for (const button of all(".refused")) button.classList.remove("refused");
}

// On a phone, what an action changes may be off the screen.
const reveal = selector => document.querySelector(selector)?.scrollIntoView({ block: "nearest" });

function revealStep() {
  const isInView = box => box.top >= 0 && box.bottom <= innerHeight;
  if (!all("#work .together").some(part => isInView(part.getBoundingClientRect()))) $("work").scrollIntoView();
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

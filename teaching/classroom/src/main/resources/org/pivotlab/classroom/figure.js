// Turning the polytope of a model with three variables.
let view = { turn: 0.5, tilt: 0.4 };
let turning = false;

async function turn(across, up) {
  view = { turn: view.turn - across, tilt: Math.max(-1.5, Math.min(1.5, view.tilt + up)) };
  if (turning) return;
  turning = true;
  await inTurn(async () => {
    for (let drawn = null; drawn !== view; ) {
      drawn = view;
      const { figures = [] } = await ask("figures");
      all("#work figure > div").forEach((holder, k) => { holder.innerHTML = figures[k] ?? holder.innerHTML; });
    }
  });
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

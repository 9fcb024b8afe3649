// The browser's storage, which a site may forbid or fill. It has an entry for each task, and one for what each copy of
// the page showed last. A task is a model and a method, with the pivots that its link came with.
const TASK = "pivotlab-task:";
const LAST = "pivotlab-last:" + location.pathname;
const EARLIER = "pivotlab"; // The one entry of release 1.2.0, which is only read.

const taskOf = work => `${TASK}${hash(work.identity)}:${work.method}:${hash(work.from)}`;

function stored(key) {
  try { return decode(localStorage.getItem(key) ?? ""); } catch { return null; }
}

// Gives whether it worked.
function store(key, work) {
  try {
    localStorage.setItem(key, `${encode(work)}&${new URLSearchParams({ from: work.from })}`);
    return true;
  } catch { return false; }
}

function storedTasks() {
  try {
    return Object.keys(localStorage).filter(key => key.startsWith(TASK) || key === EARLIER).map(key => ({ key, ...stored(key) })).filter(task => task.work);
  } catch { return []; }
}

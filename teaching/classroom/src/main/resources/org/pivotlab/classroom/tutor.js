// Asks the compiled Java, which holds all the mathematics. It runs in a worker that is ended if it takes too long,
// so that no model can freeze the page. Where a site forbids workers, it runs in the page itself.
const PATIENCE_MS = 20000;
const GREETING = "ready";
let worker = null;
let inPage = null;
let queue = Promise.resolve();

function askTutor(fields) {
  const request = Object.entries(fields).flat().map(String);
  return queue = queue.then(() => send(request)).then(JSON.parse, () => ({ error: "This model could not be worked out here." }));
}

async function send(request) {
  if (!inPage) worker ??= await startWorker().catch(() => { loadTutor(answer => { inPage = answer; }); });
  if (inPage) return inPage(request);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      worker.terminate();
      worker = null;
      resolve(JSON.stringify({ error: "This model takes too long to work out here. Try a smaller one." }));
    }, PATIENCE_MS);
    worker.onmessage = event => { clearTimeout(timer); resolve(event.data); };
    worker.onerror = event => { clearTimeout(timer); event.preventDefault(); reject(); };
    worker.postMessage(request);
  });
}

// A refusal comes at once in some browsers and as an event in others, so only the greeting shows that it runs.
function startWorker() {
  return new Promise((resolve, reject) => {
    const source = `(${loadTutor})(answer => { onmessage = event => postMessage(answer(event.data)); postMessage("${GREETING}"); });`;
    const started = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    started.onmessage = () => resolve(started);
    started.onerror = event => { event.preventDefault(); reject(); };
  });
}

// Taking work out of the page, and bringing it in.
async function copy(text, what, fileName) {
  $("copied-text").value = text;
  $("copied-note").textContent = `Copy ${what} from here.`;
  $("download").download = fileName;
  $("download").href = "data:text/plain;charset=utf-8," + encodeURIComponent(text);
  $("copied").showModal();
  $("copied-text").select();
  try {
    await navigator.clipboard.writeText(text);
    $("copied-note").textContent = `Copied ${what}.`;
  } catch { /* The text is selected, for the student to copy. */ }
}

const copyCode = () => copy(codeOf(state), "the code of this work, which Open takes in any copy of this page", "pivotlab-work.txt");

async function openPasted(text) {
  const given = decodePasted(text);
  say($("opener-problem"), given ? "" : "This is neither a link nor a code of this page.");
  if (!given) return;
  $("opener").close();
  remember();
  await openWork(given);
}

// A sandboxed frame ignores the call in silence.
function printPage() {
  const timer = setTimeout(() => say($("notice"), "This site does not let the page print. Copy the code of your work, save the page, and open the work there."), 1000);
  window.onbeforeprint = () => clearTimeout(timer);
  window.print();
}

say($("share"), hasAddress ? "Copy link" : "Copy code");
$("share").onclick = () => inTurn(() => { hasAddress ? copy(linkTo(state), "the link to this work", "pivotlab-work.txt") : copyCode(); });
$("code").hidden = !hasAddress;
$("code").onclick = () => inTurn(() => { copyCode(); });
$("latex").onclick = () => inTurn(async () => {
  const answer = await ask("latex");
  if (answer.latex) copy(answer.latex, "the work as LaTeX", "pivotlab-work.tex");
});
$("print").onclick = printPage;
$("open").onclick = () => {
  $("pasted").value = $("file").value = "";
  say($("opener-problem"), "");
  $("opener").showModal();
};
$("open-pasted").onclick = () => inTurn(() => openPasted($("pasted").value));
// No work is as long as this, and a wrong file may be huge.
$("file").onchange = () => inTurn(async () => $("file").files[0] && openPasted(await $("file").files[0].slice(0, 100000).text()));
// A form could close them too, but not in a sandboxed frame.
for (const button of all("dialog .close")) button.onclick = () => button.closest("dialog").close();

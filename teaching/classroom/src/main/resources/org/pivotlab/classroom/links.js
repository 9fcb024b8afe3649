// The work as one line of text, which is the fragment of a link, the body of a code and an entry of the storage.
const METHODS = { dp1: "DP1", sp1: "two-phase (SP1)", "big-m": "Big-M", x0: "auxiliary x₀", asm: "ASM", dual: "dual simplex" };
const KNOWN = {
  mode: ["watch", "pivot", "compare"], method: Object.keys(METHODS), second: Object.keys(METHODS),
  rule: ["dantzig", "bland", "any"], notation: ["dictionary", "tableau", "condensed"],
};
const NO_COUNTS = { hints: "0", refused: "0", wrong: "0" };
const NO_WORK = { pivots: "", verdict: "", step: "0", ...NO_COUNTS };
const FIRST = { model: Object.values(EXAMPLES)[0].model, mode: "watch", method: "dp1", second: "sp1", rule: "dantzig", notation: "dictionary", ...NO_WORK, format: "2" };
const CODE = "pivotlab:";

// Release 1.2.0 wrote these keys, in this order, with no format and no check.
const EARLIER_KEYS = "model&mode&method&second&rule&notation&pivots&verdict&step&";

const pick = (values, like) => Object.fromEntries(Object.keys(like).map(key => [key, values[key]]));

// FNV-1a, twice with different starts.
function hash(text) {
  return [0x811c9dc5, 0x1f351f35].map(start => {
    let sum = start;
    for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
    return (sum >>> 0).toString(36);
  }).join("");
}

// The check comes first, so that it survives when a mail program cuts the text short.
function encode(work) {
  const text = new URLSearchParams(pick(work, FIRST)).toString();
  return `check=${hash(text)}&${text}`;
}

// Gives null for a text that holds no work, such as "top". Only known values are taken.
function decode(text) {
  const given = new URLSearchParams(text);
  if (!given.has("check") && !Object.keys(FIRST).some(key => given.has(key))) return null;
  const work = Object.fromEntries(Object.entries(FIRST).map(([key, value]) => [key, given.get(key) ?? value]));
  const unknown = Object.keys(KNOWN).filter(key => !KNOWN[key].includes(work[key]));
  for (const key of unknown) work[key] = FIRST[key];
  const isEarlier = given.has("model") && !given.has("format") && !given.has("check");
  if (isEarlier && (work.pivots || work.verdict)) Object.assign(work, { hints: "", refused: "", wrong: "" });
  const keys = [...given.keys(), ""].join("&");
  const isCut = given.has("check")
    ? !Object.keys(FIRST).every(key => given.has(key)) || !encode(work).startsWith(`check=${given.get("check")}&`)
    : keys !== EARLIER_KEYS && EARLIER_KEYS.startsWith(keys);
  return { work, isEarlier, isDamaged: isCut || unknown.length > 0, from: given.get("from") ?? work.pivots };
}

// A link or a code as it was pasted, perhaps broken over lines.
function decodePasted(text) {
  return decode(text.replace(/\s/g, "").replace(new RegExp(`^.*?(#|${CODE})`), ""));
}

// A file's address opens nowhere else and shows the sender's folders, and a frame may have none.
const hasAddress = /^https?:$/.test(location.protocol);
const linkTo = work => `${location.href.split("#")[0]}#${encode(work)}`;
const codeOf = work => CODE + encode(work);

// Text reaches the page only through `append`, which never reads it as markup.

const TYPING_PAUSE_MS = 80;

const [input, lang, error, result, mended, spans, table] = ["text", "lang", "error", "result", "mended", "spans", "tokens"]
  .map((id) => document.getElementById(id));

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

async function ask(path, signal) {
  const body = JSON.stringify({ text: input.value.toWellFormed(), lang: lang.value || null });
  const response = await fetch(path, { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function mendedText(text, changes) {
  // Offsets count code points, and JavaScript's indexes do not.
  const characters = Array.from(text);
  let copied = 0;
  const parts = changes.flatMap(({ chars: [start, end], text: typed, norm }) => {
    const before = characters.slice(copied, start).join("");
    copied = end;
    return [before, element("mark", { title: typed }, norm)];
  });
  return [...parts, characters.slice(copied).join("")];
}

function spelling({ status, norm, alternatives = [] }) {
  if (status !== "corrected") return norm;
  return element("mark", { title: alternatives.length ? `or ${alternatives.join(", ")}` : "" }, norm);
}

function details(token, { feats, morphs = [] }) {
  const kind = token.kind === "word" || token.kind === "punct" ? [] : [token.kind, token.value];
  const status = token.status === "known" || token.status === "corrected" ? [] : [token.status];
  const notes = [...status, ...kind, feats.replaceAll("|", " ")].filter(Boolean).join(" · ");
  const parts = morphs.map(({ text, role, gloss }) =>
    element("span", { className: "morph", title: role }, text, " ", element("small", {}, gloss ?? "")));
  return [element("div", {}, ...parts), element("small", {}, notes)];
}

// The first word shares its token's row, and the others follow it.
function rows(token) {
  const confidence = [element("meter", { value: token.confidence }), token.confidence.toFixed(2)];
  return token.words.map((word, position) => {
    const first = position === 0;
    const cells = [
      first ? [token.text] : [],
      first ? [spelling(token)] : [],
      [word.lemma],
      [element("span", { title: word.xpos }, word.upos)],
      details(token, word),
      first ? confidence : [],
    ];
    return element("tr", { className: first ? "token" : "" }, ...cells.map((cell) => element("td", {}, ...cell)));
  });
}

function spanItem({ text, kind, value }) {
  return element("li", {}, text, " ", element("small", {}, value ? `${kind} ${value}` : kind));
}

function show(text, { changes }, { sentences }) {
  mended.replaceChildren(...mendedText(text, changes));
  spans.replaceChildren(...sentences.flatMap((sentence) => sentence.spans).map(spanItem));
  table.replaceChildren(table.tHead, ...sentences.map(({ tokens }) => element("tbody", {}, ...tokens.flatMap(rows))));
  result.hidden = sentences.length === 0;
  error.hidden = true;
}

async function refresh(signal) {
  const text = input.value;
  try {
    const answers = await Promise.all([ask("v1/normalize", signal), ask("v1/tag", signal)]);
    if (!signal.aborted) show(text, ...answers);
  } catch (failure) {
    if (signal.aborted) return;
    error.replaceChildren(failure instanceof TypeError ? "The server does not answer." : failure.message);
    error.hidden = false;
    result.hidden = true;
  }
}

let timer;
let request;

function schedule() {
  clearTimeout(timer);
  request?.abort();
  request = new AbortController();
  timer = setTimeout(refresh, TYPING_PAUSE_MS, request.signal);
}

input.addEventListener("input", schedule);
lang.addEventListener("change", schedule);
if (input.value) schedule();

// Sends the files with each request, and shows the answer. Whatever a dossier says is set as text.

const nonce = one("script[nonce]").nonce;
const decisions = new Decisions();
const state = { files: [], review: null, unsaved: false, request: null };

class Refusal extends Error {
  constructor(...problems) {
    super();
    this.problems = problems.map((problem) => (typeof problem === "string" ? { message: problem } : problem));
  }
}

async function ask(formats, signal) {
  const query = new URLSearchParams(formats.map((format) => ["format", format]));
  for (const name of ["lang", "pack", "stage", "file"]) if (one("#" + name).value) query.set(name, one("#" + name).value);
  const body = new FormData();
  for (const { path, file } of state.files) body.append("file", file, path);
  if (state.review) body.append("review", state.review.file, state.review.path);
  const response = await fetch("/api/check?" + query, { method: "POST", body, signal }).catch(() => {
    throw new Refusal(pick("mcf serve no responde; inícielo de nuevo.", "mcf serve does not answer; start it again."));
  });
  if (!response.ok) throw new Refusal(...(await response.json()).problems);
  return response;
}

// Only the latest job may show anything.
async function work(job) {
  state.request?.abort();
  const { signal } = (state.request = new AbortController());
  one("#busy").hidden = false;
  one("#problems").hidden = true;
  try {
    await job(signal);
  } catch (error) {
    if (!signal.aborted) showProblems(error.problems ?? [{ message: error.message }]);
  }
  if (!signal.aborted) one("#busy").hidden = true;
}

function showProblems(problems) {
  one("#problems ul").replaceChildren(...problems.map(({ position, message }) => {
    const [item, place] = ["li", "code"].map((tag) => document.createElement(tag));
    place.textContent = [position?.file, position?.line, position?.column].filter((part) => part && part !== ".").join(":");
    item.append(place.textContent ? place : "", message);
    return item;
  }));
  one("#whole-folder").hidden = state.files.length === 0 || state.files.some(({ path }) => /\/|\.zip$/i.test(path));
  one("#problems").hidden = false;
}

// No report stays on the page that is not of the present files and options.
function withdrawReport() {
  one("#result").hidden = true;
  one("#report").replaceChildren();
}

async function check(signal) {
  withdrawReport();
  one("#review-file").hidden = state.files.length === 0;
  one("#review-name").textContent = state.review?.path ?? "";
  one("#save-review").disabled = one("#close-review").hidden = !state.review;
  if (state.files.length === 0) return;
  const parts = await (await ask(["json", "html"], signal)).formData();
  const [json, html] = await Promise.all(["json", "html"].map((format) => parts.get(format).text()));
  signal.throwIfAborted();
  const page = new DOMParser().parseFromString(html, "text/html");
  const script = Object.assign(document.createElement("script"), { nonce, textContent: one("body > script", page).textContent });
  one("#report").replaceChildren(one("head > style", page), one("article.report", page), script);
  decisions.show(JSON.parse(json));
  one("#result").hidden = false;
}

const wouldLose = () => state.unsaved || decisions.edited().length > 0;

// Decisions stay through a new version of the dossier: those whose evidence has changed then lapse.
function take(gathering) {
  work(async (signal) => {
    const files = await gathering;
    if (files.length === 0) return;
    withdrawReport();
    state.files = [];
    one("#chosen").textContent = "";
    const [mostBytes, mostFiles] = [Number(document.body.dataset.mostBytes), Number(document.body.dataset.mostFiles)];
    if (files.length > mostFiles || files.reduce((sum, { file }) => sum + file.size, 0) > mostBytes) {
      throw new Refusal(pick(`La página acepta hasta ${mostBytes >> 20} MiB y ${mostFiles} archivos; para más, use mcf check.`,
        `The page takes up to ${mostBytes >> 20} MiB and ${mostFiles} files; for more, use mcf check.`));
    }
    const read = await Promise.all(files.map(frozen));
    signal.throwIfAborted();
    state.files = read;
    offerFiles(files.map(({ path }) => path).sort());
    await check(signal);
  });
}

function offerFiles(paths) {
  const tops = [...new Set(paths.map((path) => path.replace(/\/.*/, "/")))];
  one("#chosen").textContent = tops.slice(0, 6).join(", ") + (tops.length > 6 ? "…" : "");
  const documents = paths.filter((path) => /\.(ya?ml|json|zip)$|(^|\/)inspec[^/]*\.xlsx$/i.test(path) && !path.endsWith(".schema.json"));
  const found = new Option(pick("la memoria de la carpeta", "the folder's dossier"), "");
  Object.assign(found.dataset, { es: "la memoria de la carpeta", en: "the folder's dossier" });
  one("#file").replaceChildren(found, ...documents.map((path) => new Option(path)));
  one("#file").parentElement.hidden = documents.length < 2;
}

async function offerPacks() {
  const packs = await (await fetch("/api/packs?lang=" + one("#lang").value)).json();
  const [select, chosen] = [one("#pack"), one("#pack").value];
  const own = packs.find((pack) => pack.default);
  select.replaceChildren(...(own ? [] : [select.options[0]]), ...packs.map((pack) => new Option(`${pack.id} · ${pack.title}`, pack.id)));
  select.value = chosen || (own?.id ?? "");
}

function speak() {
  document.documentElement.lang = one("#lang").value;
  translate(document);
  offerPacks().catch((error) => showProblems([{ message: error.message }]));
}

const names = { pdf: ["informe", "report"], html: ["informe", "report"], json: ["informe", "report"], xlsx: ["observaciones", "observations"] };

function download(format) {
  work(async (signal) => {
    if (decisions.edited().length > 0 && !(await applyDecisions(signal))) return;
    save(await (await ask([format], signal)).blob(), `${pick(...names[format])}.${format}`);
  });
}

async function applyDecisions(signal) {
  one("#review").open = true;
  const review = decisions.file();
  if (!review) return false;
  Object.assign(state, { review, unsaved: true });
  await check(signal);
  return true;
}

function useReview(review) {
  if (wouldLose() && !confirm(pick("¿Descartar las decisiones sin guardar?", "Discard the decisions that are not saved?"))) return;
  work(async (signal) => {
    Object.assign(state, { review: review && (await frozen(review)), unsaved: false });
    decisions.clear();
    await check(signal);
  });
}

function saveReview() {
  work(async (signal) => {
    if (decisions.edited().length > 0 && !(await applyDecisions(signal))) return;
    save(state.review.file, state.review.path);
    state.unsaved = false;
  });
}

const on = (selector, event, listener) => document.querySelectorAll(selector).forEach((element) => element.addEventListener(event, listener));
on("#pick-folder, #pick-files", "change", ({ target }) => take(picked(target)));
on("#pick-review", "change", ({ target }) => picked(target).forEach(useReview));
on("#close-review", "click", () => useReview(null));
on("#lang", "change", speak);
on("#lang, #pack, #stage, #file", "change", () => work(check));
on("[data-format]", "click", ({ target }) => download(target.dataset.format));
on("#apply", "click", () => decisions.edited().length > 0 && work(applyDecisions));
on("#save-review", "click", saveReview);
on("html", "dragover", (event) => {
  event.preventDefault();
  one("#drop").classList.add("over");
});
on("html", "dragleave", () => one("#drop").classList.remove("over"));
on("html", "drop", (event) => {
  event.preventDefault();
  one("#drop").classList.remove("over");
  take(dropped(event.dataTransfer, Number(document.body.dataset.mostFiles)));
});
addEventListener("beforeunload", (event) => wouldLose() && event.preventDefault());

const now = new Date();
one("#date").valueAsDate = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
one("#lang").value = document.documentElement.lang;
speak();

// The frame of the page: tabs, language, and the address of each view.

import { ask, limits } from "./api.js";
import * as batch from "./batch.js";
import * as beams from "./beams.js";
import * as browse from "./browse.js";
import * as check from "./check.js";
import * as compare from "./compare.js";
import { button, fill, h, lang, refusal, t } from "./dom.js";
import { adopt, adoptExample, changes, state } from "./member.js";

const VIEWS = {
  check: [t("Check", "Проверка"), check],
  compare: [t("Compare", "Сравнение"), compare],
  batch: [t("Batch", "Усилия"), batch],
  beams: [t("Beams", "Балки"), beams],
  browse: [t("Browse", "Нормы"), browse],
};
const WITHOUT_MEMBER = ["browse", "beams"];
const main = document.getElementById("view");
let current = "check";

function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function route() {
  const [, name, ...rest] = location.hash.split("/").map(decoded);
  current = Object.hasOwn(VIEWS, name) ? name : "check";
  const [title, view] = VIEWS[current];
  document.title = `${title} · Svod`;
  document.getElementById("member").hidden = WITHOUT_MEMBER.includes(current);
  for (const tab of document.querySelectorAll("#top nav a")) tab.ariaCurrent = tab.hash === `#/${current}` ? "page" : null;
  if (view.element.parentNode !== main) fill(main, view.element);
  view.refresh(...rest);
  if (view !== check && !WITHOUT_MEMBER.includes(current)) check.refresh();
}

function follow() {
  check.refresh(); // whatever the view, this is what keeps the form's fields and faults up to date
  if (current !== "check" && !WITHOUT_MEMBER.includes(current)) VIEWS[current][1].refresh();
}

function turnLanguage() {
  localStorage.setItem("svod.lang", t("ru", "en"));
  if (location.search) location.search = "";
  else location.reload();
}

document.documentElement.lang = lang;
fill(document.getElementById("top"),
  button(t("Skip to the result", "К результату"), () => main.focus(), { class: "skip" }),
  h("span.brand", {}, h("img", { src: "icon.svg", alt: "" }), h("span", {}, "Svod")),
  h("nav", {}, Object.entries(VIEWS).map(([name, [title]], i) => h("a", { href: `#/${name}`, accesskey: String(i + 1) }, title))),
  button(t("RU", "EN"), turnLanguage, { id: "language", title: t("По-русски", "In English") }));

fill(main, h("p.quiet", {}, t("Loading the norms. The first time takes a few seconds…", "Загрузка норм. В первый раз это займёт несколько секунд…")));
const { norms, most_upload, error } = await ask("norms");
if (error) {
  fill(main, refusal(error));
} else {
  state.norms = norms;
  limits.upload = most_upload;
  const kept = JSON.parse(sessionStorage.getItem("svod.member"));
  await (kept && !kept.example ? adopt(kept.member) : adoptExample(kept?.member.norm ?? norms[0].id, kept?.example));
  changes.addEventListener("edit", follow);
  changes.addEventListener("replace", follow);
  addEventListener("hashchange", route);
  // A file dropped beside its zone would replace the page, and the work on it.
  for (const kind of ["dragover", "drop"]) addEventListener(kind, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  route();
}

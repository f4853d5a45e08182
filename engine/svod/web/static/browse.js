// Browse: a norm by its contents, a search, and a page for each clause, rule and table.

import { ask, live } from "./api.js";
import { badge, fill, formula, h, link, section, select, symbol, t } from "./dom.js";
import { normChoices, state } from "./member.js";
import { grid } from "./steps.js";

const KINDS = {
  computed: t("computed", "расчёт"), checked: t("checked", "проверка"), prose: t("prose", "текст"),
  input: t("input", "исходная величина"), quantity: t("quantity", "величина"), table: t("table", "таблица"),
  capacity: t("capacity check", "проверка несущей способности"), requirement: t("requirement", "требование"),
  recommendation: t("recommendation", "рекомендация"), scope: t("scope", "область применения"),
};
const chooser = h("div");
const contents = h("nav.contents", { "aria-label": t("Contents", "Содержание") });
const page = h("article");
const search = h("input", { id: "search", type: "search", "aria-label": t("Search", "Поиск"),
  placeholder: t("Words, a name, 6.2.6, (6.3)", "Слова, имя, 6.2.6, (6.3)"), oninput() {
    query = search.value;
    history.replaceState(null, "", link(norm, query).hash);
    load();
  } });
export const element = h("div.browse", {}, h("div.side", {}, chooser, search, contents), page);
let norm = "", query = "", listed = "";

const kind = (word) => h("span.badge.plain", {}, KINDS[word] ?? word);
const entry = (key, title, ...marks) => h("li", { "data-clause": key }, link(norm, key, [h("span.number", {}, key), h("span", {}, title), marks]));
const links = (names) => names.length > 0 && names.map((name) => [link(norm, name), " "]);
const fact = (label, value) => value && [h("dt", {}, label), h("dd", {}, value)];
const reading = (mark) => h("p.reading", {}, badge(mark), " ", mark.why,
  mark.printed && [t(" Printed: ", " Напечатано: "), h("code", {}, mark.printed)]);

function branch(part, alone) {
  const outcome = { refuse: t("refused: ", "отказ: "), fail: t("fails: ", "не выполнено: ") }[part.action];
  return h("div.case", {},
    !alone && h("div.when", {}, part.when.length ? [t("when", "при"), formula(part.when)] : t("otherwise", "иначе"), part.label && h("i", {}, part.label)),
    h("div.line", {}, formula(part.math), part.say && h("p.message.warn", {}, outcome, part.say),
      h("span.cited", {}, part.cited && link(norm, part.clause, part.cited))),
    part.readings.map(reading));
}

function card(rule) {
  const cases = rule.cases ?? [], printed = !rule.readings.length && cases.every((part) => !part.readings.length);
  return h("section.rule", { "data-name": rule.name },
    h("h3", {}, symbol(rule.symbol), rule.title, rule.unit && `, ${rule.unit}`),
    h("p.tags", {}, link(norm, rule.name, h("code", {}, rule.name)), kind(rule.kind),
      printed && rule.kind !== "input" && h("span.badge.pass", {}, t("as printed", "как напечатано")),
      rule.clause && link(norm, rule.clause, t("clause ", "п. ") + rule.clause)),
    cases.map((part) => branch(part, cases.length === 1 && !part.when.length)),
    rule.table && grid(norm, { ...rule.table, title: rule.table.title.slice(rule.title.length).replace(/^, /, "") }), rule.readings.map(reading),
    h("dl", {},
      fact(t("applies when", "применяется при"), formula(rule.when)),
      fact(t("default", "по умолчанию"), formula(rule.default)),
      fact(t("limits", "ограничения"), formula(rule.limits)),
      fact(t("choices", "варианты"), rule.choices?.join("; ")),
      fact(t("written as", "запись"), rule.forms?.join("; ")),
      fact(t("uses", "использует"), links(rule.uses ?? [])),
      fact(t("used by", "используется в"), links(rule.used_by))));
}

function outline(clauses) {
  const parts = Map.groupBy(clauses, ({ clause }) => clause.match(/^\d+(\.\d+(?=\.))?|^[^\s.-]+/)[0]);
  return [...parts].map(([number, members]) => members.length === 1
    ? h("ul.entries", {}, entry(members[0].clause, members[0].title))
    : h("details", {}, h("summary", {}, h("span.number", {}, number), h("span", {}, `${members[0].title}…`)),
      h("ul.entries", {}, members.map(({ clause, title }) => entry(clause, title)))));
}

function show({ error, exact, clauses, rules }) {
  for (const item of contents.querySelectorAll("li")) {
    item.classList.toggle("current", item.dataset.clause === query);
    if (item.dataset.clause === query) item.closest("details")?.setAttribute("open", "");
  }
  if (error) return fill(page, h("pre.caution", {}, error.message));
  const own = exact && clauses.find(({ clause }) => clause === query.trim());
  const rest = clauses.filter((clause) => clause !== own);
  const about = state.norms.find(({ id }) => id === norm);
  fill(page,
    !query && about && [h("h1", {}, about.document), h("p", {}, about.title)],
    own && [h("h1", {}, `${own.clause} ${own.title} `, kind(own.kind)), h("p.summary", {}, own.summary)],
    exact && rules.map(card),
    section(t("Clauses", "Пункты"), rest.length && h("ul.entries", {}, rest.map((c) => entry(c.clause, c.title, kind(c.kind))))),
    !exact && section(t("Rules", "Правила"), rules.length && h("ul.entries.names", {}, rules.map((r) => entry(r.name, r.title, kind(r.kind))))));
}

const load = live(element, async () => {
  const wanted = norm, path = `norms/${encodeURIComponent(norm)}/view`;
  if (listed !== wanted) {
    fill(contents, outline((await ask(path)).clauses ?? []));
    listed = wanted;
  }
  return ask(`${path}?q=${encodeURIComponent(query)}`);
}, show);

export function refresh(id = state.member.norm, words = "") {
  [norm, query, search.value] = [id, words, words];
  fill(chooser, select(normChoices(), norm, { id: "browsed", "data-key": "norm",
    "aria-label": t("Norm", "Норма"), onchange: (event) => { location.hash = `#/browse/${event.target.value}`; } }));
  page.scrollTop = 0;
  return load();
}

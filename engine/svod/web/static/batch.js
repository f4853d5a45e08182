// Batch: the member under every row of a table, the worst rows, and the full check of any of them.

import { ask, downloads, live, reports, room, upload } from "./api.js";
import { bar, cautions, commas, fill, h, incomplete, link, list, qualifications, ratio, refusal, section, t, table, unused, verdict } from "./dom.js";
import { fileName, state } from "./member.js";
import { doubts, outcome } from "./outcome.js";
import { unfolding } from "./steps.js";
import { dropzone, readingOptions } from "./tables.js";

const [summary, detail] = [h("div", { id: "summary" }), h("div", { id: "row" })];
const [options, reading] = readingOptions("My=M; Nx=N", () => refresh());
const sign = h("input", { type: "checkbox", id: "tension", onchange: () => refresh() });
const folds = unfolding(() => explain());
let files = [], batch = null, chosen = null;

export const element = h("div.batch", {},
  dropzone({ id: "table" }, t("Drop a force table here, or click to choose one", "Перетащите таблицу усилий или нажмите, чтобы выбрать"),
    t("CSV or XLSX. A column headed like M [kN*m] or N, тс overrides the member in each row.", "CSV или XLSX. Столбец вида M [кН·м] или N, тс заменяет данные элемента в каждой строке."),
    (taken) => { [files, chosen] = [taken.slice(0, 1), null]; refresh(); }),
  h("div.controls", {}, options, h("label.tick", {}, sign, t("Tension is positive ", "Растяжение положительно "), h("code.quiet", {}, "--tension-positive"))),
  summary, detail);

const request = (extra) => upload(files, { member: state.member, ...reading(), tension_positive: sign.checked, ...extra });
const chosenRow = () => batch?.worst?.find(({ row }) => row === chosen);

function rowRequest() {
  const { row, label, given } = chosenRow();
  return { member: { ...state.member, name: `${state.member.name} [${row}] ${label}`.trim() }, given };
}

const explain = live(detail, () => chosenRow() && ask(`check/view?room=${room(0.6)}`, { ...rowRequest(), unfold: [...folds[0]] }), (answer) => {
  fill(detail, answer && [h("h2", {}, t("Row ", "Строка ") + chosen),
    answer.error ? refusal(answer.error) : outcome(answer, folds, reports("check", rowRequest, (format) => fileName(`${chosen}.${format}`)))]);
});

function worst() {
  const names = batch.columns.filter(({ name }) => name);
  const pick = (row) => () => { chosen = chosen === row ? null : row; draw(); };
  const bare = (text = "", unit) => (unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text).trim().replace(/\.0$/, "").replace(/^-/, "−").replace(/(?<=\d)\.(?=\d)/, t(".", ","));
  return batch.worst.length > 0 && table(
    [t("Row", "Строка"), "", t("Utilisation", "Использование"), ...names.map(({ name, unit }) => (unit ? `${name}, ${unit.replace("*", "·")}` : name)), t("Governing check", "Определяющая проверка")],
    batch.worst.map((one) => h(one.row === chosen ? "tr.chosen" : "tr", { "data-row": one.row },
      h("td", {}, h("button.unfold", { type: "button", "aria-expanded": String(one.row === chosen), "data-key": one.row, onclick: pick(one.row) }, String(one.row))),
      h("td", {}, one.label), h("td", {}, bar(one.utilisation, one.verdict === "pass")),
      names.map(({ name, unit }) => h("td", {}, bare(one.given[name], unit))),
      h("td", { title: one.message }, one.governing && link(batch.norm, one.governing)))), "table.grid.wide.rows");
}

function draw() {
  explain();
  if (!batch || batch.error) return fill(summary, batch && refusal(batch.error));
  const { norm, counts } = batch, stem = files[0].name.replace(/\.[^.]*$/, "");
  const saved = (label, format, local) => [label, () => [`batch/table?format=${format}`, request({ local }), `${stem}-checked.${format}`]];
  const carried = batch.columns.filter(({ name }) => !name).map(({ heading }) => heading).filter(Boolean);
  fill(summary,
    verdict(batch.verdict, batch.lacking.length > 0 && incomplete(), batch.utilisation != null && h("span", {}, t("greatest utilisation ", "наибольшее использование "), h("b.utilisation", {}, ratio(batch.utilisation))),
      h("span.counts", {}, t(`${batch.rows} rows: ${counts.pass} pass, ${counts.fail} fail, ${counts.refused} refused`,
        `строк: ${batch.rows}; выполнено ${counts.pass}, не выполнено ${counts.fail}, отказов ${counts.refused}`)),
      downloads(t("Result", "Результат"), [saved("XLSX", "xlsx", false), saved("CSV", "csv", false), saved("CSV (; 1,5)", "csv", true)]),
      qualifications(batch.qualifications)),
    doubts(norm, batch.doubts.map((name) => ({ name }))), cautions(batch.warnings), unused(batch.unused),
    carried.length > 0 && h("p.quiet", {}, t("Carried through unread: ", "Переносятся без расчёта: "), carried.join(", ")),
    section(t("Refused rows", "Отказы") + (counts.refused > batch.refused.length ? t(" (the first)", " (первые)") : ""),
      list(batch.refused.map(({ row, label, message }) => [h("b", {}, `${row} ${label} `), message]))),
    section(t("Worst rows", "Худшие строки"), worst()),
    section(t("Not checked, for want of inputs", "Не проверено: нет данных"),
      list(batch.not_checked.map(({ id, needs }) => [batch.lacking.includes(id) ? id : link(norm, id), h("span.quiet", {}, ` ${needs.join(", ")}`)]))),
    batch.defaults.length > 0 && h("p.quiet.imprint", {}, t("Taken by default: ", "Принято по умолчанию: "), commas(batch.defaults.map((name) => link(norm, name)))));
}

export const refresh = live(summary, () => (files.length ? ask("batch", request()) : null), (answer) => {
  batch = answer;
  draw();
}, 150);

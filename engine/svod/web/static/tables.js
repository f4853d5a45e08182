// What Batch and Beams share: the zone that takes files, and the options for reading them.

import { fill, h, labelled, picker, select, t } from "./dom.js";

export function dropzone(attributes, invitation, hint, take) {
  const label = h("div", {}, h("b", {}, invitation), h("span.quiet", {}, hint));
  const zone = picker("label.dropzone", label, { accept: ".csv,.tsv,.txt,.xlsx", ...attributes }, (files) => {
    zone.classList.add("taken");
    fill(label, h("b", {}, files.map(({ name }) => name).join(", ")), h("span.quiet", {}, t("Drop or click to replace", "Перетащите или нажмите, чтобы заменить")));
    take(files);
  });
  return zone;
}

/** A refusal names the option of the command line, so the control that stands for it shows that name. */
export const option = (title, flag, control) => labelled([title, " ", h("code", {}, flag)], control);

/** The controls, and a function that gives their values as a request holds them. */
export function readingOptions(example, oninput) {
  const renames = h("input", { name: "renames", placeholder: example, oninput }), sheet = h("input", { name: "sheet", oninput });
  const decimal = select([["", t("detect", "определить")], ["point", "1.5"], ["comma", "1,5"]], "", { name: "decimal", oninput });
  const pairs = () => renames.value.split(";").map((pair) => pair.match(/^\s*(.*\S)\s*=\s*(\S*)\s*$/)?.slice(1)).filter(Boolean);
  return [
    [option(t("Rename", "Столбцы"), "--map", renames), option(t("Sheet", "Лист"), "--sheet", sheet), option(t("Numbers", "Числа"), "--decimal", decimal)],
    () => ({ renames: Object.fromEntries(pairs()), sheet: sheet.value || null, decimal: decimal.value || null }),
  ];
}

# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Tables 1 and 2: crack resistance", ru: "Таблицы 1 и 2: трещиностойкость"}

# Columns of table 1: mild is А-I to А-III and Вр-I; galvanised is zinc-coated meshes and high-strength wire; mesh is
# meshes alone; hard is А-IV, А-V and high-strength wire from 4 mm; brittle is Ат-VI and such wire under 4 mm.
tables:
  table_1:
    number: "1"
    clause: "1.13"
    title: {en: Category of crack resistance, ru: Категория трещиностойкости}
    rows: {label: environment, lookup: exact}
    columns:
      label: reinforcement
      lookup: exact
      keys:      [mild, galvanised, mesh, hard, brittle]
    grid:
      liquid:    [2,    2,          1,    1,    1]
      wet:       [2,    2,          1,    1,    1]
      sheltered: [2,    2,          2,    2,    1]
      dry:       [2,    2,          2,    2,    2]
  table_1_short:
    number: "1"
    clause: "1.13"
    title: {en: Limit on the short-term crack width, ru: Предельная ширина непродолжительного раскрытия трещин}
    unit: mm
    rows: {label: environment, lookup: exact}
    columns:
      label: reinforcement
      lookup: exact
      keys:      [mild, galvanised, mesh, hard, brittle]
    grid:
      liquid:    [0.05, 0.05,       -,    -,    -]
      wet:       [0.1,  0.12,       -,    -,    -]
      sheltered: [0.15, 0.15,       0.07, 0.07, -]
      dry:       [0.2,  0.22,       0.15, 0.15, 0.05]
  table_1_long:
    number: "1"
    clause: "1.13"
    title: {en: Limit on the long-term crack width, ru: Предельная ширина продолжительного раскрытия трещин}
    unit: mm
    rows: {label: environment, lookup: exact}
    columns:
      label: reinforcement
      lookup: exact
      keys:      [mild, galvanised, mesh, hard, brittle]
    grid:
      liquid:    [0.03, 0.03,       -,    -,    -]
      wet:       [0.05, 0.06,       -,    -,    -]
      sheltered: [0.1,  0.1,        0.05, 0.05, -]
      dry:       [0.15, 0.15,       0.1,  0.1,  0.03]
    readings:
      - cells: [[wet, mild]]
        status: corrected
        printed: "0.25"
        why:
          en: The printed 0,25 exceeds the short-term limit of the same cell and the limits of drier rows.
          ru: Напечатанное 0,25 больше предела непродолжительного раскрытия в той же ячейке и пределов для более сухих
            условий.
  table_2:
    number: "2"
    clause: "1.13"
    title:
      en: "Loads for the crack checks: design (γ_f as for strength), service (γ_f = 1), or its long-term part"
      ru: "Нагрузки для расчёта трещин: расчётные (γ_f как для прочности), нормативные (γ_f = 1) или их длительная
        часть"
    rows: {label: category, lookup: exact}
    fields: {formation: text, short: text, long: text}
    grid:
      1: [design,  -,       -]
      2: [service, service, long_term]

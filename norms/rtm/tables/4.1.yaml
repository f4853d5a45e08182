# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Table 4.1: crack resistance", ru: "Таблица 4.1: трещиностойкость"}

# The page holds three figures in each cell; each has its own grid here.
tables:
  table_4_1:
    number: "4.1"
    clause: "4.2.8"
    title: {en: Category of crack resistance, ru: Категория требований к трещиностойкости}
    unit: "1"
    rows: {label: environment, lookup: exact}
    columns:
      label: steel
      lookup: exact
      keys:      [fibres, mild, high, highest]
    grid:
      liquid:    [1,      2,    1,    1]
      wet:       [2,      2,    1,    1]
      sheltered: [2,      2,    2,    1]
      dry:       [2,      2,    2,    2]
  table_4_1_short:
    number: "4.1"
    clause: "4.2.8"
    title: {en: Limit of short-term crack width, ru: Предельная ширина непродолжительного раскрытия трещин}
    unit: mm
    rows: {label: environment, lookup: exact}
    columns:
      label: steel
      lookup: exact
      keys:      [fibres, mild, high, highest]
    grid:
      liquid:    [-,      0.05, -,    -]
      wet:       [0.05,   0.1,  -,    -]
      sheltered: [0.07,   0.15, 0.07, -]
      dry:       [0.15,   0.2,  0.15, 0.05]
  table_4_1_long:
    number: "4.1"
    clause: "4.2.8"
    title: {en: Limit of long-term crack width, ru: Предельная ширина продолжительного раскрытия трещин}
    unit: mm
    rows: {label: environment, lookup: exact}
    columns:
      label: steel
      lookup: exact
      keys:      [fibres, mild, high, highest]
    grid:
      liquid:    [-,      0.03, -,    -]
      wet:       [0.03,   0.05, -,    -]
      sheltered: [0.05,   0.1,  0.05, -]
      dry:       [0.1,    0.15, 0.1,  0.03]

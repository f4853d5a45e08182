# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Tables 5.1 to 5.6: the matrix concrete", ru: "Таблицы 5.1–5.6: бетон-матрица"}

# Rows are the class number B. Tables 5.1 and 5.2 are read between classes only for the strength at transfer (6.3.2).
tables:
  table_5_1:
    number: "5.1"
    clause: "5.1.8"
    title: {en: Characteristic strengths of the matrix, ru: Нормативные сопротивления бетона-матрицы}
    rows: {label: B, unit: MPa, lookup: linear}
    fields: {R_b_n: MPa, R_bt_n: MPa}
    grid:
      10: [7.5,  0.85]
      15: [11.0, 1.10]
      20: [15.0, 1.35]
      25: [18.5, 1.55]
      30: [22.0, 1.75]
      35: [25.5, 1.95]
      40: [29.0, 2.10]
      45: [32.0, 2.25]
      50: [36.0, 2.45]
      55: [39.5, 2.60]
      60: [43.0, 2.75]
  table_5_2:
    number: "5.2"
    clause: "5.1.9"
    title: {en: Design strengths of the matrix, ru: Расчётные сопротивления бетона-матрицы}
    rows: {label: B, unit: MPa, lookup: linear}
    fields: {R_b: MPa, R_bt: MPa}
    grid:
      10: [6.0,  0.56]
      15: [8.5,  0.75]
      20: [11.5, 0.90]
      25: [14.5, 1.05]
      30: [17.0, 1.15]
      35: [19.5, 1.30]
      40: [22.0, 1.40]
      45: [25.0, 1.50]
      50: [27.5, 1.60]
      55: [30.0, 1.70]
      60: [33.0, 1.80]
  table_5_3:
    number: "5.3"
    clause: "5.1.9"
    title:
      en: Design tensile strength by tensile class
      ru: Расчётное сопротивление растяжению по классу на растяжение
    unit: MPa
    rows: {label: B_t, unit: MPa, lookup: exact}
    grid:
      0.8: 0.62
      1.2: 0.93
      1.6: 1.25
      2.0: 1.55
      2.4: 1.85
      2.8: 2.15
      3.2: 2.45
  table_5_4:
    number: "5.4"
    clause: "5.1.13"
    title: {en: Initial modulus of the matrix, ru: Начальный модуль упругости бетона-матрицы}
    unit: MPa
    scale: 1000
    rows: {label: concrete_kind, lookup: exact}
    columns:
      label: B
      unit: MPa
      lookup: exact
      keys:   [10,   15,   20,   25,   30,   35,   40,   45,   50,   55,   60]
    grid:
      heavy:  [19.0, 24.0, 27.5, 30.0, 32.5, 34.5, 36.0, 37.0, 38.0, 39.0, 39.5]
      fine_A: [16.5, 20.5, 22.5, 24.0, 26.0, 27.5, 28.5, -,    -,    -,    -]
  table_5_5:
    number: "5.5"
    clause: "5.1.14"
    title: {en: Creep coefficient of the matrix, ru: Коэффициент ползучести бетона-матрицы}
    unit: "1"
    rows: {label: humidity, unit: "%", lookup: band}
    columns:
      label: B
      unit: MPa
      lookup: exact
      keys:   [10,  15,  20,  25,  30,  35,  40,  45,  50,  55,  60]
    grid:
      < 40:   [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0]
      40..75: [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4]
      "> 75": [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0]
  table_5_6:
    number: "5.6"
    clause: "5.1.12"
    title:
      en: Strains of the matrix under long-term load
      ru: Относительные деформации бетона-матрицы при длительной нагрузке
    scale: 0.001
    rows: {label: humidity, unit: "%", lookup: band}
    fields: {eps_b0: "1", eps_b2: "1", eps_b1_red: "1", eps_bt0: "1", eps_bt2: "1", eps_bt1_red: "1"}
    grid:
      < 40:   [4.0, 5.6, 3.4, 0.28, 0.36, 0.26]
      40..75: [3.4, 4.8, 2.8, 0.24, 0.31, 0.22]
      "> 75": [3.0, 4.2, 2.4, 0.21, 0.27, 0.19]

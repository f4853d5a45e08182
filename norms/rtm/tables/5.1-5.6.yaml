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
    title: {en: Design tensile strength by tensile class, ru: Расчётное сопротивление растяжению по классу на растяжение}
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
      "< 40": [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0]
      40..75: [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4]
      "> 75": [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0]
  table_5_6:
    number: "5.6"
    clause: "5.1.12"
    title: {en: Strains of the matrix under long-term load, ru: Относительные деформации бетона-матрицы при длительной нагрузке}
    scale: 0.001
    rows: {label: humidity, unit: "%", lookup: band}
    fields: {eps_b0: "1", eps_b2: "1", eps_b1_red: "1", eps_bt0: "1", eps_bt2: "1", eps_bt1_red: "1"}
    grid:
      "< 40": [4.0, 5.6, 3.4, 0.28, 0.36, 0.26]
      40..75: [3.4, 4.8, 2.8, 0.24, 0.31, 0.22]
      "> 75": [3.0, 4.2, 2.4, 0.21, 0.27, 0.19]

# Every cell once more, as the page has it.
examples:
  - {given: {concrete: B10, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 7.5 MPa, R_bt_n: 0.85 MPa, R_b: 6 MPa, R_bt: 0.56 MPa, E_b: 19000 MPa, phi_b_cr: 2.8}}
  - {given: {concrete: B15, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 11 MPa, R_bt_n: 1.1 MPa, R_b: 8.5 MPa, R_bt: 0.75 MPa, E_b: 24000 MPa, phi_b_cr: 2.4}}
  - {given: {concrete: B20, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 15 MPa, R_bt_n: 1.35 MPa, R_b: 11.5 MPa, R_bt: 0.9 MPa, E_b: 27500 MPa, phi_b_cr: 2}}
  - {given: {concrete: B25, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 18.5 MPa, R_bt_n: 1.55 MPa, R_b: 14.5 MPa, R_bt: 1.05 MPa, E_b: 30000 MPa, phi_b_cr: 1.8}}
  - {given: {concrete: B30, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 22 MPa, R_bt_n: 1.75 MPa, R_b: 17 MPa, R_bt: 1.15 MPa, E_b: 32500 MPa, phi_b_cr: 1.6}}
  - {given: {concrete: B35, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 25.5 MPa, R_bt_n: 1.95 MPa, R_b: 19.5 MPa, R_bt: 1.3 MPa, E_b: 34500 MPa, phi_b_cr: 1.5}}
  - {given: {concrete: B40, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 29 MPa, R_bt_n: 2.1 MPa, R_b: 22 MPa, R_bt: 1.4 MPa, E_b: 36000 MPa, phi_b_cr: 1.4}}
  - {given: {concrete: B45, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 32 MPa, R_bt_n: 2.25 MPa, R_b: 25 MPa, R_bt: 1.5 MPa, E_b: 37000 MPa, phi_b_cr: 1.3}}
  - {given: {concrete: B50, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 36 MPa, R_bt_n: 2.45 MPa, R_b: 27.5 MPa, R_bt: 1.6 MPa, E_b: 38000 MPa, phi_b_cr: 1.2}}
  - {given: {concrete: B55, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 39.5 MPa, R_bt_n: 2.6 MPa, R_b: 30 MPa, R_bt: 1.7 MPa, E_b: 39000 MPa, phi_b_cr: 1.1}}
  - {given: {concrete: B60, concrete_kind: heavy, duration: short, humidity: 80 %}, expect: {R_b_n: 43 MPa, R_bt_n: 2.75 MPa, R_b: 33 MPa, R_bt: 1.8 MPa, E_b: 39500 MPa, phi_b_cr: 1}}
  - {given: {concrete: B10, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 3.9, E_b: 16500 MPa}}
  - {given: {concrete: B15, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 3.4, E_b: 20500 MPa}}
  - {given: {concrete: B20, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.8, E_b: 22500 MPa}}
  - {given: {concrete: B25, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.5, E_b: 24000 MPa}}
  - {given: {concrete: B30, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.3, E_b: 26000 MPa}}
  - {given: {concrete: B35, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.1, E_b: 27500 MPa}}
  - {given: {concrete: B40, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 1.9, E_b: 28500 MPa}}
  - {given: {concrete: B45, humidity: 60 %}, expect: {phi_b_cr: 1.8}}
  - {given: {concrete: B50, humidity: 60 %}, expect: {phi_b_cr: 1.6}}
  - {given: {concrete: B55, humidity: 60 %}, expect: {phi_b_cr: 1.5}}
  - {given: {concrete: B60, humidity: 60 %}, expect: {phi_b_cr: 1.4}}
  - {given: {concrete: B10, humidity: 30 %, matrix.B_t: 0.8}, expect: {phi_b_cr: 5.6, matrix.R_bt_0: 0.62 MPa}}
  - {given: {concrete: B15, humidity: 30 %, matrix.B_t: 1.2}, expect: {phi_b_cr: 4.8, matrix.R_bt_0: 0.93 MPa}}
  - {given: {concrete: B20, humidity: 30 %, matrix.B_t: 1.6}, expect: {phi_b_cr: 4, matrix.R_bt_0: 1.25 MPa}}
  - {given: {concrete: B25, humidity: 30 %, matrix.B_t: 2.0}, expect: {phi_b_cr: 3.6, matrix.R_bt_0: 1.55 MPa}}
  - {given: {concrete: B30, humidity: 30 %, matrix.B_t: 2.4}, expect: {phi_b_cr: 3.2, matrix.R_bt_0: 1.85 MPa}}
  - {given: {concrete: B35, humidity: 30 %, matrix.B_t: 2.8}, expect: {phi_b_cr: 3, matrix.R_bt_0: 2.15 MPa}}
  - {given: {concrete: B40, humidity: 30 %, matrix.B_t: 3.2}, expect: {phi_b_cr: 2.8, matrix.R_bt_0: 2.45 MPa}}
  - {given: {concrete: B45, humidity: 30 %}, expect: {phi_b_cr: 2.6}}
  - {given: {concrete: B50, humidity: 30 %}, expect: {phi_b_cr: 2.4}}
  - {given: {concrete: B55, humidity: 30 %}, expect: {phi_b_cr: 2.2}}
  - {given: {concrete: B60, humidity: 30 %}, expect: {phi_b_cr: 2}}
  - {given: {duration: long, humidity: 80 %}, expect: {matrix.eps_b0: 0.003, matrix.eps_bt0: 0.00021}}
  - {given: {duration: long, humidity: 60 %}, expect: {matrix.eps_b0: 0.0034, matrix.eps_bt0: 0.00024}}
  - {given: {duration: long, humidity: 30 %}, expect: {matrix.eps_b0: 0.004, matrix.eps_bt0: 0.00028}}

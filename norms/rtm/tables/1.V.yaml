# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Table 1.В: indicative mixes", ru: Таблица 1.В. Ориентировочные составы}

tables:
  table_1_V:
    number: "1.В"
    clause: "9.2.10"
    title: {en: Indicative nominal mixes by use, ru: Ориентировочные номинальные составы по назначению}
    reference: true
    rows: {label: use, lookup: exact}
    fields: {class: text, R_mean: MPa, cement_type: text, cement: kg/m^3, fractions_mm: text, sand: kg/m^3,
             stone_1: kg/m^3, stone_2: kg/m^3, stone_3: kg/m^3, aggregates: kg/m^3, admixtures: text, water: kg/m^3,
             water_cement: "1", fibre: kg/m^3, R_flexure: MPa}
    grid:
      1 floors and housing:    [B35,   45.8, PZ42.5, 360, 0-2; 0-8; 8-16; 16-32,  660, 295, 433, 435, 1817, FK.99 0.7; LP 0.3, 172, 0.48, 40,  5.84]
      2 roads:                 [B45,   58.9, PZ350,  350, 0-45,                   -,   -,   -,   -,   1840, -,                 140, 0.4,  60,  6.92]
      3 airfields:             [B50,   65.5, PZ350,  340, 0-2; 2-32; 8-16; 16-32, 560, 520, 220, 560, 1860, -,                 136, 0.4,  60,  8.64]
      4 tunnel shotcrete from: [B35,   42.0, PZ35,   380, 0-16,                   -,   -,   -,   -,   1850, -,                 190, 0.5,  40,  8.61]
      4 tunnel shotcrete to:   [B35,   42.0, PZ35,   420, 0-16,                   -,   -,   -,   -,   1850, -,                 210, 0.5,  40,  8.61]
      5 industrial floors:     [B22.5, 28.0, PZ27.5, 300, 0-32,                   -,   -,   -,   -,   1960, -,                 150, 0.5,  30,  5.70]
      6 roads:                 [B35,   46.1, PZ45,   350, 0-2; 2-8; 8-16; 8-16,   817, 661, 231, 235, 1944, -,                 160, 0.46, 60,  7.30]
      7 bank vaults a:         [B45,   61.8, M600,   550, 0-2; 5-20,              940, 750, -,   -,   1690, С-3 3.0,           170, 0.31, 100, 7.6]
      7 bank vaults b:         [B45,   62.4, M600,   550, 0-2; 5-20,              940, 750, -,   -,   1690, С-3 3.0,           170, 0.31, 120, 8.1]
    reading:
      status: restored
      why:
        en: The scan breaks the grid up; masses are placed by their sums and by the water-cement ratio. Row 1 adds up to
          1823, not the printed 1817. Rows 4 and 7 are each split in two. The figures 0,04 in row 3, 2,0 in row 4 and
          1,0 in row 5 look like doses of admixture, but their column is lost and they are left out. Row 2 has 50 % of
          crushed 16/45, the cement of row 4 includes fly ash, and the last fraction of row 6 is thin flakes.
        ru: В скане сетка разрушена; массы расставлены по их суммам и по В/Ц. Сумма в строке 1 равна 1823, а напечатано
          1817. Строки 4 и 7 разделены каждая на две. Числа 0,04 в строке 3, 2,0 в строке 4 и 1,0 в строке 5 похожи на
          дозы добавок, но их графа утрачена, и они опущены. В строке 2 — 50 % дроблёного щебня 16/45, цемент строки 4
          включает золу-унос, последняя фракция строки 6 — тонкая лещадка.

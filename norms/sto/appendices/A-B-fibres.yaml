# yaml-language-server: $schema=../../../schemas/norm.schema.json
title:
  en: "Appendices А and Б: kinds of fibre concrete and of fibre"
  ru: "Приложения А и Б: виды фибробетона и волокон"

clauses:
  - clause: "А.1"
    title: {en: Fibre concrete for metro tunnels, ru: Фибробетон для тоннелей метрополитена}
    summary:
      en: A figure assigns fibre concretes to the parts of metro tunnels. Our source lacks it; table 4.1 covers the same
        choice.
      ru: Рисунок сопоставляет фибробетоны частям тоннелей метрополитена. В нашем источнике его нет; тот же выбор
        отражает таблица 4.1.

  - clause: "А.2"
    title: {en: Fibre concrete for cast road tunnels, ru: Фибробетон для монолитных автодорожных тоннелей}
    summary:
      en: A figure assigns fibre concretes to the cast parts of road tunnels. Our source lacks it.
      ru: Рисунок сопоставляет фибробетоны монолитным частям автодорожных тоннелей. В нашем источнике его нет.

  - clause: "А.3"
    title: {en: Sprayed fibre concrete for supports, ru: Фибронабрызг-бетон для крепи}
    summary:
      en: A figure shows sprayed fibre concrete used with arches or anchors. Our source lacks it.
      ru: Рисунок показывает фибронабрызг-бетон с арками или анкерами. В нашем источнике его нет.

  - clause: "Б.1"
    title: {en: Properties of fibres, ru: Характеристики волокон}
    tables:
      table_B_1:
        number: "Б.1"
        title: {en: Fibres for composites and concretes, ru: Волокна для композитов и бетонов}
        rows: {label: fibre, lookup: exact}
        fields: {d_min: um, d_max: um, density_min: g/cm^3, density_max: g/cm^3, E_min: MPa, E_max: MPa, R_min: MPa,
                 R_max: MPa, elongation_min: "%", elongation_max: "%"}
        grid:
          steel:         [5,    500,  7.8,  7.8,  190000, 210000, 500,  2000, 0.5, 3.5]
          glass:         [9,    15,   2.6,  2.6,  70000,  80000,  1800, 4000, 1.5, 3.5]
          chrysotile:    [0.02, 0.04, 2.4,  3.0,  160000, 210000, 2800, 3650, 0.6, 0.7]
          basalt:        [-,    -,    2.6,  2.7,  7000,   11000,  1600, 3200, 1.4, 3.6]
          polypropylene: [20,   200,  0.9,  0.9,  3500,   8000,   400,  700,  10,  25]
          polyamide:     [-,    -,    0.9,  0.9,  1900,   2000,   720,  750,  24,  25]
          polyethylene:  [-,    -,    0.95, 0.95, 1400,   4200,   600,  720,  10,  12]
          acrylic:       [18,   18,   1.1,  1.1,  2100,   2150,   210,  420,  25,  45]
          nylon:         [-,    -,    1.1,  1.1,  4200,   4500,   770,  840,  16,  20]
          viscose:       [-,    -,    1.2,  1.2,  5600,   5800,   660,  700,  14,  16]
          polyester:     [-,    -,    1.4,  1.4,  8400,   8600,   730,  780,  11,  13]
          cotton:        [-,    -,    1.5,  1.5,  4900,   5100,   420,  700,  3,   10]
          carbon_stiff:  [9,    9,    1.63, 1.63, 280000, 380000, 1200, 4000, 2.0, 2.2]
          carbon:        [9,    9,    2.00, 2.00, 200000, 250000, 2000, 3500, 1.0, 1.6]
        irregular:
          en: The modulus of basalt is kept as printed, though its strength over its elongation gives about ten times
            more. No rule uses it.
          ru: Модуль базальтового волокна оставлен как напечатан, хотя отношение прочности к удлинению даёт примерно
            вдесятеро больше. В правилах он не используется.

  - clause: "Б.1.1"
    title: {en: Fibres for tunnels, ru: Фибра для тоннелей}
    summary:
      en: Critical members may use steel fibre from wire, slab or sheet, polymer macro- and microfibre, and basalt
        fibre.
      ru: В ответственных конструкциях применимы стальная фибра из проволоки, сляба или листа, полимерная
        конструкционная фибра и микрофибра, базальтовая фибра.

  - clause: "Б.1.2"
    title: {en: Groups of steel fibre, ru: Группы стальной фибры}
    summary:
      en: Steel fibre falls into five groups by how it is made. Hooked wire and polypropylene macrofibre are the usual
        ones in tunnels.
      ru: По способу изготовления стальную фибру делят на пять групп. В тоннелях чаще всего применяют анкерную
        проволочную и полипропиленовую макрофибру.

  - clause: "Б.1.3"
    title: {en: Service properties of fibre materials, ru: Эксплуатационные параметры материалов фибры}
    summary:
      en: All three materials suit any way of placing. Steel and basalt do not burn; steel suffers from water, acids and
        salts, polypropylene from petrol, and basalt from repeated bending.
      ru: Все три материала допускают любой способ укладки. Сталь и базальт негорючи; стали вредят вода, кислоты и соли,
        полипропилену — бензин, базальту — многократные изгибы.
    tables:
      table_B_2:
        number: "Б.2"
        title:
          en: Service temperatures and usual contents of fibres
          ru: Температуры эксплуатации и обычное содержание фибры
        rows: {label: fibre, lookup: exact}
        fields: {T_min: degC, T_max: degC, mu_min: "%", mu_max: "%"}
        grid:
          steel:   [-40,  425, 0.5, 1.6]
          polymer: [-15,  60,  0.4, 1.4]
          basalt:  [-250, 700, 1,   4]
      table_B_2_thermal:
        title: {en: Thermal properties of fibres (table Б.2), ru: Тепловые свойства волокон (таблица Б.2)}
        reference: true
        rows: {label: fibre, lookup: exact}
        # The norm prints the conductivity with no unit.
        fields: {melting_min: degC, melting_max: degC, expansion_min: 1/degC, expansion_max: 1/degC, short_term: degC,
                 brittle_from: degC, brittle_to: degC, conductivity_min: "1", conductivity_max: "1"}
        grid:
          steel:   [1450, 1520, 11e-6, 13e-6, 650,  -35, -55, 48,    48]
          polymer: [160,  170,  32e-6, 90e-6, 140,  -5,  -15, 0.16,  0.22]
          basalt:  [1100, 1100, 8e-6,  11e-6, 1100, -,   -,   0.027, 0.039]
      table_B_2_heated:
        title:
          en: Tensile strength left after heating (table Б.2)
          ru: Остаточная прочность после нагрева (таблица Б.2)
        unit: "%"
        reference: true
        rows: {label: fibre, lookup: exact}
        columns:
          label: temperature
          unit: degC
          lookup: exact
          keys:    [20,  200, 400, 600]
        grid:
          steel:   [100, 72,  54,  16]
          polymer: [-,   100, 0,   -]
          basalt:  [100, 98,  85,  76]
        irregular:
          en: Polypropylene is printed as keeping its strength at 200 °C, above its melting point. No rule uses the
            figure.
          ru: Для полипропилена напечатано сохранение прочности при 200 °C, выше температуры плавления. В правилах это
            значение не используется.
      table_B_2_mechanical:
        title:
          en: Mechanical properties and chemical resistance of fibres (table Б.2)
          ru: Механические свойства и химическая стойкость волокон (таблица Б.2)
        reference: true
        rows: {label: fibre, lookup: exact}
        fields: {density_min: g/cm^3, density_max: g/cm^3, E_min: GPa, E_max: GPa, yield_min: MPa, yield_max: MPa,
                 R_min: MPa, R_max: MPa, elongation_min: "%", elongation_max: "%", yield_strain_min: "%",
                 yield_strain_max: "%", resistance_out_of_5: "1"}
        grid:
          steel:   [7.7, 7.9,  190, 210, 245, 245, 500,  2000, 21,  21,  2.5, 2.5, 2]
          polymer: [0.9, 0.91, 3.5, 8,   25,  35,  450,  650,  200, 800, 10,  20,  5]
          basalt:  [2.0, 2.5,  7,   25,  -,   -,   1600, 3200, 6,   -,   -,   -,   4]
    checks:
      selection.fibre_in_cold:
        title: {en: Lowest service temperature of the fibre, ru: Наименьшая температура эксплуатации фибры}
        kind: recommendation
        when: given(scope.T_min) and fibre_material in ['steel', 'polymer', 'basalt']
        require: scope.T_min >= table_B_2(fibre_material, 'T_min')
      selection.usual_content:
        title: {en: Usual fibre content by volume, ru: Обычное содержание фибры по объёму}
        kind: recommendation
        when:
          (given(mix.mu_f) or given(fibre_dose)) and not given(production.method)
          and fibre_material in ['steel', 'polymer', 'basalt']
        require: table_B_2(fibre_material, 'mu_min') <= mix.mu_f <= table_B_2(fibre_material, 'mu_max')
    examples:
      - given: {fibre_material: polymer, scope.T_min: -15 degC}
        checks: {selection.fibre_in_cold: pass}
        how: meets the limit

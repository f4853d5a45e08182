# yaml-language-server: $schema=../../schemas/norm.schema.json
# Whether the steel can lie where it is said to. The group `layer` speaks of the bottom bars, and the checks of 8.3.2
# and 8.3.4 put each other layer in their place. What is not given is taken at its kindest.
title: {en: "Detailing: room for the bars", ru: "Конструктивные требования: размещение стержней в сечении"}

quantities:
  layer.d:
    title: {en: "Diameter of the layer's bars, if it is known", ru: "Диаметр стержней слоя, если он известен"}
    symbol: d
    unit: mm
    clause: "8.3.2"
    value: if(given(d_s), d_s, 0)
  layer.c_least:
    title: {en: Least cover that these conditions can have, ru: "Наименьший защитный слой, возможный в этих условиях"}
    symbol: c_0
    unit: mm
    clause: "8.3.2"
    cases:
      - when: given(environment) and environment in ['wet', 'liquid']
        value: table_8_1('indoors_humid')
        reading:
          status: assumed
          why:
            en: Tables 4.1 and 8.1 sort the surroundings differently. A wet member is at best a humid indoor one.
            ru: В таблицах 4.1 и 8.1 условия разделены по-разному. Для влажной среды лучший случай — влажное помещение.
      - {value: table_8_1('indoors')}
  layer.c_most:
    title: {en: Greatest cover that the layer can have, ru: Наибольший возможный защитный слой}
    symbol: c_{max}
    unit: mm
    sign: any
    clause: "8.3.2"
    cases:
      - {when: shape == 'ring', value: (section.t_r - d) / 2}
      - {value: "min(a, h - a, width / 2) - d / 2"}
  layer.width:
    title: {en: Width that the layer may take, ru: "Ширина, которую может занять слой"}
    symbol: b_s
    unit: mm
    clause: "8.3.4"
    value: max(b, b_ft)
  layer.pitch:
    title: {en: Least distance between the axes of its bars, ru: Наименьшее расстояние между осями его стержней}
    symbol: s_0
    unit: mm
    clause: "8.3.4"
    value: d + max(d, 25 mm)
  layer.a_least:
    title:
      en: Face to its centroid when it is packed tightest
      ru: Расстояние от грани до его центра тяжести при самой плотной укладке
    symbol: a_{min}
    unit: mm
    sign: any
    clause: "8.3.4"
    cases:
      - when: given(n_s) and not given(detailing.bundle)
        label: {en: full staggered rows, ru: полные ряды в шахматном порядке}
        value:
          c_least + d / 2 + sqrt(3) / 4 * pitch * max(n_s / max(floor((width - 2 * c_least - d) / pitch) + 1, 1) - 1, 0)
      - {label: {en: bars that touch, ru: стержни вплотную}, value: c_least + 2 * A_s / (pi * width)}
    reading:
      status: assumed
      why:
        en: The rows are not given, so the tightest that 8.3.4 allows are taken. With no count, only the area can be
          held against the room.
        ru: Ряды не заданы, поэтому принята самая плотная укладка по п. 8.3.4. Без числа стержней с местом
          сопоставляется только площадь.
  layer.covered:
    title: {en: The layer can have its least cover, ru: У слоя может быть наименьший защитный слой}
    type: bool
    clause: "8.3.2"
    value: A_s == 0 or c_most >= max(c_least, d - 10 mm)
  layer.as_stated:
    title: {en: The layer can have the cover that is given, ru: У слоя может быть заданный защитный слой}
    type: bool
    clause: "8.3.2"
    value: A_s == 0 or c_most + 0.5 mm >= cover
  layer.fits:
    title: {en: The layer has room, ru: Слою хватает места}
    type: bool
    clause: "8.3.4"
    cases:
      - {when: A_s == 0, value: "true"}
      - {when: given(s_s), value: s_s >= pitch}
      - {when: shape == 'ring', value: A_s <= pi / 4 * section.A * (1 - 2 * c_least / section.t_r)}
      - {value: a >= a_least or not covered}

examples:
  - given: {shape: rect, b: 250 mm, h: 500 mm, A_s: 12Ø25, a: 53 mm}
    expect: {layer.pitch: 50 mm, layer.a_least: 52.8109 mm, layer.c_most: 40.5 mm, layer.fits: true}
    how: "five to a row: 10 + 12.5 + 0.433013 * 50 * (12 / 5 - 1)"

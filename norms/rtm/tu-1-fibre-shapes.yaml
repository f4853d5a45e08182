# yaml-language-server: $schema=../../schemas/norm.schema.json
title:
  en: "Fibre specification: wavy and straight fibre, surface, bending"
  ru: "ТУ на фибру: волновая и прямая фибра, поверхность, загиб"

clauses:
  - clause: ТУ 1.8.2
    title: {en: Wavy fibre, ru: Волновая фибра}
    summary:
      en: Table 2 gives the lengths of ФВ, in steps of 5 mm, and its diameter and wave, with tolerances.
      ru: Таблица 2 задаёт для ФВ длины с шагом 5 мм, диаметр и размеры волны с допусками.
    tables:
      table_tu_2:
        number: ТУ 2
        title: {en: Sizes of ФВ fibre, ru: Размеры фибры ФВ}
        rows: {label: d, unit: mm, lookup: exact}
        fields: {L_min: mm, L_max: mm, L_tol: mm, d_tol: mm, u: mm, u_tol: mm, W: mm, W_plus: mm, W_minus: mm}
        grid:
          0.6:  [25, 40, 4.0, 0.05, 8,  1.0, 2.0, 1.0, 0.5]
          0.63: [25, 40, 4.0, 0.05, 8,  1.0, 2.0, 1.0, 0.5]
          0.7:  [30, 40, 4.0, 0.05, 8,  1.0, 2.0, 1.0, 0.5]
          0.8:  [30, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          0.9:  [30, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.0:  [30, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.1:  [30, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.2:  [30, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.3:  [40, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.4:  [40, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.5:  [30, 50, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
          1.6:  [40, 60, 5.0, 0.05, 10, 1.0, 2.5, 1.0, 0.5]
        readings:
          - cells: [[0.8, W_minus], [0.9, W_minus]]
            status: restored
            why:
              en: The lower tolerance is lost in these rows; it is 0.5 mm in all the others.
              ru: В этих строках нижнее отклонение утрачено; во всех остальных оно равно 0,5 мм.
          - cells: [[0.63, W_plus]]
            status: restored
            why:
              en: The upper tolerance is garbled in this row; it is 1.0 mm in all the others.
              ru: В этой строке верхнее отклонение искажено; во всех остальных оно равно 1,0 мм.
        irregular:
          en: The 1.5 mm fibre starts at 30 mm and its neighbours at 40 mm, as printed.
          ru: Для диаметра 1,5 мм длины начинаются с 30 мм, а у соседних — с 40 мм; так напечатано.
    quantities:
      delivery.wave_lengths:
        title: {en: Measured lengths of the wave, ru: Измеренные длины волны}
        symbol: u_i
        unit: mm
        list: 1
        sign: positive
        plausible: [2, 30]
      delivery.wave_heights:
        title: {en: Measured heights of the wave, ru: Измеренные высоты волны}
        symbol: W_i
        unit: mm
        list: 1
        sign: positive
        plausible: [0.5, 10]
    checks:
      delivery.diameter:
        title: {en: Diameter of wavy fibre, ru: Диаметр волновой фибры}
        kind: requirement
        when: given(delivery.diameters) and fibre_type == 'ФВ' and delivery.listed
        require: max(abs(delivery.diameters - d_f)) <= table_tu_2(d_f, 'd_tol')
      delivery.wave_length:
        title: {en: Length of the wave, ru: Длина волны}
        kind: requirement
        when: given(delivery.wave_lengths) and delivery.listed
        cases:
          - when: fibre_type != 'ФВ'
            refuse: {en: This size is specified only for ФВ fibre., ru: Этот размер нормируется только для фибры ФВ.}
          - {require: "max(abs(delivery.wave_lengths - table_tu_2(d_f, 'u'))) <= table_tu_2(d_f, 'u_tol')"}
      delivery.wave_height:
        title: {en: Height of the wave, ru: Высота волны}
        kind: requirement
        when: given(delivery.wave_heights) and delivery.listed
        cases:
          - when: fibre_type != 'ФВ'
            refuse: {en: This size is specified only for ФВ fibre., ru: Этот размер нормируется только для фибры ФВ.}
          - require:
              min(delivery.wave_heights) >= table_tu_2(d_f, 'W') - table_tu_2(d_f, 'W_minus')
              and max(delivery.wave_heights) <= table_tu_2(d_f, 'W') + table_tu_2(d_f, 'W_plus')
    examples:
      - given: {fibre: "ФВ 40/0,8", delivery.diameters: [0.75, 0.8, 0.85]}
        checks: {delivery.diameter: pass}
        how: on both limits

  - clause: ТУ 1.8.3
    title: {en: Smooth fibre, ru: Гладкая фибра}
    summary:
      en: ФЛГ is straight wire without dents, in the lengths of table 1.
      ru: ФЛГ — прямая проволока без вмятин; длины те же, что в таблице 1.
    encoded_in: [delivery.listed_size, delivery.length]

  - clause: ТУ 1.8.4
    title: {en: Indented fibre, ru: Профилированная фибра}
    summary:
      en: ФЛП is straight wire, in the lengths of table 1, dented on one side to 0.1–0.2 of its diameter.
      ru: ФЛП — прямая проволока с длинами по таблице 1 и вмятинами на одной стороне глубиной 0,1–0,2 диаметра.
    quantities:
      delivery.dent_depths:
        title: {en: Measured depths of the dents, ru: Измеренные глубины вмятин}
        symbol: t_i
        unit: mm
        list: 1
        sign: positive
        plausible: [0.01, 1]
    checks:
      delivery.dents:
        title: {en: Depth of the dents, ru: Глубина вмятин}
        kind: requirement
        when: given(delivery.dent_depths)
        cases:
          - when: fibre_type != 'ФЛП'
            refuse: {en: This size is specified only for ФЛП fibre., ru: Этот размер нормируется только для фибры ФЛП.}
          - {require: min(delivery.dent_depths) >= 0.1 * d_f and max(delivery.dent_depths) <= 0.2 * d_f}
    examples:
      - given: {fibre: "ФЛП 50/0,8", delivery.dent_depths: [0.08, 0.12, 0.16]}
        checks: {delivery.dents: pass}
        how: on both limits

  - clause: ТУ 1.9
    title: {en: A clean surface, ru: Чистота поверхности}
    summary: {en: "Fibres carry no grease, dirt or rust.", ru: "Смазка, грязь и ржавчина на фибре недопустимы."}
    quantities:
      delivery.clean:
        title: {en: "The fibres are free of grease, dirt and rust", ru: "На фибре нет смазки, грязи и ржавчины"}
        type: bool
    checks:
      delivery.surface:
        title: {en: Surface of the fibres, ru: Поверхность фибр}
        kind: requirement
        when: given(delivery.clean)
        require: delivery.clean
    examples:
      - {given: {delivery.clean: true}, checks: {delivery.surface: pass}, how: as the clause asks}

  - clause: ТУ 1.10
    title: {en: Scratches, ru: Царапины}
    summary: {en: Scores and scratches are no ground for rejection., ru: Из-за рисок и царапин фибру не бракуют.}

  - clause: ТУ 1.11
    title: {en: Bend test, ru: Испытание на загиб}
    summary:
      en: A fibre survives two or more 90° bends round a 3 mm steel mandrel.
      ru: Фибра не ломается при двух загибах на 90° на стальной оправке 3 мм.
    checks:
      delivery.ductility:
        title: {en: Bends survived, ru: Число выдержанных загибов}
        kind: requirement
        when: given(delivery.bends) or given(delivery.bends_mean)
        require: delivery.bends_mean >= 2
    examples:
      - {given: {delivery.bends_mean: 2}, checks: {delivery.ductility: pass}, how: on the limit}

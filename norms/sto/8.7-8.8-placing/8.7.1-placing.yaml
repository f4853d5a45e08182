# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Placing, ru: Укладка смеси}

clauses:
  - clause: "8.7.1"
    title: {en: Placing procedure, ru: Регламент укладки}
    summary:
      en: Placing and compaction follow a procedure written for the structure, within СП 70.13330.
      ru: Укладку и уплотнение ведут по регламенту, разработанному для конструкции с учётом СП 70.13330.

  - clause: "8.7.2"
    title: {en: Pumping, ru: Подача бетононасосом}
    summary:
      en: The outlet is 2.5 to 3 fibre lengths across, and the hopper has a vibrating grid. A smaller outlet fails the
        check, and a larger one draws a warning.
      ru: Выходное отверстие принимают в 2,5–3 длины фибры, а бункер оснащают виброрешёткой. Меньшее отверстие не
        проходит проверку, большее вызывает предупреждение.
    quantities:
      production.outlet:
        title: {en: Size of the outlet of the pump, ru: Размер выходного отверстия бетононасоса}
        symbol: d_{out}
        unit: mm
        sign: positive
        plausible: [25, 400]
    checks:
      production.outlet_least:
        title: {en: The outlet lets the fibre through, ru: Выходное отверстие пропускает фибру}
        kind: requirement
        when: given(outlet)
        require: outlet >= 2.5 * l_f
      production.outlet_most:
        title: {en: The outlet is within three fibre lengths, ru: Выходное отверстие не более трёх длин фибры}
        kind: recommendation
        when: given(outlet)
        require: outlet <= 3 * l_f
    examples:
      - {given: {l_f: 50 mm, production.outlet: 125 mm}, checks: {production.outlet_least: pass}, how: meets the limit}

  - clause: "8.7.3"
    title: {en: Free fall, ru: Высота свободного падения}
    quantities:
      production.drop:
        title: {en: Height of free fall of the mix, ru: Высота свободного падения смеси}
        symbol: H
        unit: m
        sign: nonnegative
        plausible: [0, 20]
    checks:
      production.free_fall:
        title: {en: Free fall of the mix, ru: Высота свободного падения смеси}
        kind: requirement
        when: given(drop)
        require: drop <= 2 m or (drop <= 2.5 m and mix.workability != 'P5')
    examples:
      - given: {mix.workability: P4, production.drop: 2.5 m}
        checks: {production.free_fall: pass}
        how: meets the limit

  - clause: "8.7.4"
    title: {en: Layers, ru: Послойная укладка}
    summary:
      en: Deep sections are placed and compacted in layers, with no breaks.
      ru: Высокие сечения укладывают и уплотняют послойно, без перерывов.
    quantities:
      production.layer:
        title: {en: Thickness of a layer, ru: Толщина укладываемого слоя}
        symbol: h_{lay}
        unit: cm
        sign: positive
        plausible: [2, 100]
    checks:
      production.layers:
        title: {en: Thickness of a layer, ru: Толщина слоя}
        kind: requirement
        when: given(layer) and h > 30 cm
        require: layer <= 25 cm
    examples:
      - {given: {h: 302 mm, production.layer: 25 cm}, checks: {production.layers: pass}, how: meets the limit}

  - clause: "8.7.5"
    title: {en: The next layer and the top of the pour, ru: Следующий слой и верх укладки}
    summary:
      en: Each layer goes on before the last begins to set, and the pour stops below the top of the forms.
      ru: Каждый слой укладывают до начала схватывания предыдущего, а верх смеси оставляют ниже верха опалубки.
    quantities:
      production.freeboard:
        title: {en: Depth of the mix below the top of the forms, ru: Расстояние от верха смеси до верха опалубки}
        symbol: h_{free}
        unit: mm
        sign: nonnegative
        plausible: [10, 1000]
    checks:
      production.top_of_pour:
        title: {en: Top of the pour, ru: Уровень уложенной смеси}
        kind: requirement
        when: given(freeboard)
        require: 50 mm <= freeboard <= 70 mm
    examples:
      - {given: {production.freeboard: 50 mm}, checks: {production.top_of_pour: pass}, how: meets the limit}

  - clause: "8.7.6"
    title: {en: Cleaning construction joints, ru: Очистка рабочих швов}
    summary:
      en: Joints are cleaned with a jet of water or air, never with wire brushes or cutters, and then levelled with
        mortar.
      ru: Швы очищают водяной или воздушной струёй, но не металлическими щётками и фрезами, и затем выравнивают
        раствором.
    quantities:
      production.jet_pressure:
        title: {en: Pressure of the cleaning jet, ru: Давление струи при очистке}
        symbol: p_{jet}
        unit: MPa
        sign: positive
        plausible: [0.01, 100]
    checks:
      production.joint_cleaning:
        title: {en: Pressure of the cleaning jet, ru: Давление струи при очистке шва}
        kind: requirement
        when: given(jet_pressure)
        require: jet_pressure >= 0.3 MPa
    examples:
      - {given: {production.jet_pressure: 0.3 MPa}, checks: {production.joint_cleaning: pass}, how: meets the limit}

  - clause: "8.7.7"
    title: {en: Steps at joints, ru: Уступы в стыках}
    summary:
      en: Keys or dowels stop the edges of a joint from stepping, and suit thin members with a large shear. Otherwise a
        tongue and groove may be enough.
      ru: Уступы в стыке предотвращают шпонками или выпусками, что целесообразно в тонких элементах при большом сдвиге.
        В остальных случаях может хватить стыка «паз — гребень».

  - clause: "8.7.8"
    title: {en: Cold and hot weather, ru: Укладка в холод и жару}
    summary:
      en: Placing in cold or heat needs the special measures of СТО НОСТРОЙ 2.6.54.
      ru: Укладка в холод и жару требует специальных мер по СТО НОСТРОЙ 2.6.54.

  - clause: "8.7.9"
    title: {en: Spreading a layer, ru: Разравнивание слоя}
    summary:
      en: Each layer is spread evenly over the whole pour before it is compacted.
      ru: Перед уплотнением каждый слой равномерно распределяют по всей площади.

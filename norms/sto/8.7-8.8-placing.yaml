# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Placing, compaction and curing", ru: "Укладка, уплотнение и уход"}

clauses:
  - clause: "8.7.1"
    title: {en: Placing procedure, ru: Регламент укладки}
    summary:
      en: Placing and compaction follow a procedure written for the structure, within СП 70.13330.
      ru: Укладку и уплотнение ведут по регламенту, разработанному для конструкции с учётом СП 70.13330.

  - clause: "8.7.2"
    title: {en: Pumping, ru: Подача бетононасосом}
    summary:
      en: >-
        The outlet is 2.5 to 3 fibre lengths across, and the hopper has a vibrating grid. A smaller outlet fails the
        check, and a larger one draws a warning.
      ru: >-
        Выходное отверстие принимают в 2,5–3 длины фибры, а бункер оснащают виброрешёткой. Меньшее отверстие не проходит
        проверку, большее вызывает предупреждение.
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
      - {given: {l_f: 50 mm, production.outlet: 124.5 mm}, checks: {production.outlet_least: fail}, how: past the limit}
      - {given: {l_f: 50 mm, production.outlet: 150 mm}, checks: {production.outlet_most: pass}, how: meets the limit}
      - {given: {l_f: 50 mm, production.outlet: 151 mm}, checks: {production.outlet_most: fail}, how: past the limit}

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
      - {given: {mix.workability: P4, production.drop: 2.5 m}, checks: {production.free_fall: pass}, how: meets the limit}
      - {given: {mix.workability: P5, production.drop: 2 m}, checks: {production.free_fall: pass}, how: meets the limit}
      - {given: {mix.workability: P4, production.drop: 2.51 m}, checks: {production.free_fall: fail}, how: past the limit}
      - {given: {mix.workability: P5, production.drop: 2.01 m}, checks: {production.free_fall: fail}, how: past the limit}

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
      - {given: {h: 302 mm, production.layer: 25.2 cm}, checks: {production.layers: fail}, how: past the limit}
      - {given: {h: 300 mm, production.layer: 30 cm}, checks: {production.layers: skipped}, how: does not apply}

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
      - {given: {production.freeboard: 70 mm}, checks: {production.top_of_pour: pass}, how: meets the limit}
      - {given: {production.freeboard: 49.7 mm}, checks: {production.top_of_pour: fail}, how: past the limit}
      - {given: {production.freeboard: 70.5 mm}, checks: {production.top_of_pour: fail}, how: past the limit}

  - clause: "8.7.6"
    title: {en: Cleaning construction joints, ru: Очистка рабочих швов}
    summary:
      en: Joints are cleaned with a jet of water or air, never with wire brushes or cutters, and then levelled with mortar.
      ru: Швы очищают водяной или воздушной струёй, но не металлическими щётками и фрезами, и затем выравнивают раствором.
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
      - {given: {production.jet_pressure: 0.298 MPa}, checks: {production.joint_cleaning: fail}, how: past the limit}

  - clause: "8.7.7"
    title: {en: Steps at joints, ru: Уступы в стыках}
    summary:
      en: >-
        Keys or dowels stop the edges of a joint from stepping, and suit thin members with a large shear. Otherwise a
        tongue and groove may be enough.
      ru: >-
        Уступы в стыке предотвращают шпонками или выпусками, что целесообразно в тонких элементах при большом сдвиге. В
        остальных случаях может хватить стыка «паз — гребень».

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

  - clause: "8.7.10"
    title: {en: Compacting equipment, ru: Оборудование для уплотнения}
    summary:
      en: The equipment is chosen for the workability of the mix.
      ru: Оборудование выбирают по удобоукладываемости смеси.

  - clause: "8.7.11"
    title: {en: Grades of workability, ru: Марки по удобоукладываемости}
    quantities:
      mix.slump:
        title: {en: Slump, ru: Осадка конуса}
        symbol: S
        unit: cm
        sign: nonnegative
        plausible: [0, 30]
      mix.stiffness:
        title: {en: Stiffness (Vebe time), ru: Жёсткость смеси}
        symbol: t_V
        unit: s
        sign: positive
        plausible: [1, 120]
      mix.workability:
        title: {en: Grade of workability, ru: Марка по удобоукладываемости}
        choices:
          P1: {title: {en: slump 1-4 cm, ru: осадка 1–4 см}, aliases: [П1]}
          P2: {title: {en: slump 5-9 cm, ru: осадка 5–9 см}, aliases: [П2]}
          P3: {title: {en: slump 10-15 cm, ru: осадка 10–15 см}, aliases: [П3]}
          P4: {title: {en: slump 16-20 cm, ru: осадка 16–20 см}, aliases: [П4]}
          P5: {title: {en: slump over 20 cm, ru: осадка свыше 20 см}, aliases: [П5]}
          Zh1: {title: {en: stiffness 5-10 s, ru: жёсткость 5–10 с}, aliases: [Ж1]}
          Zh2: {title: {en: stiffness 11-20 s, ru: жёсткость 11–20 с}, aliases: [Ж2]}
          Zh3: {title: {en: stiffness 21-30 s, ru: жёсткость 21–30 с}, aliases: [Ж3]}
          stiff: {title: {en: "no slump, stiffness not measured", ru: "без осадки, жёсткость не измерена"}}
        input: true
        cases:
          - {when: given(slump) and slump >= 1 cm, value: slump_grades(slump)}
          - {when: given(stiffness), value: stiffness_grades(stiffness)}
          - {when: given(slump), value: "'stiff'"}
      mix.graded:
        title: {en: The workability of the mix is known, ru: Удобоукладываемость смеси известна}
        type: bool
        value: given(workability) or given(slump) or given(stiffness)
      mix.fluid:
        title: {en: The mix is of grade П3 or above, ru: Смесь марки П3 или выше}
        type: bool
        value: workability in ['P3', 'P4', 'P5']
    tables:
      slump_grades:
        title: {en: Grades by slump (table 4.1 and 8.7.11), ru: Марки по осадке конуса (таблица 4.1 и 8.7.11)}
        unit: text
        # The grades are printed in whole centimetres; a reading between two goes to the one it has reached.
        rows: {label: slump, unit: cm, lookup: band}
        grid:
          1..<5:   P1
          5..<10:  P2
          10..<16: P3
          16..20:  P4
          "> 20":  P5
      stiffness_grades:
        title: {en: "Grades by stiffness (8.7.13, 8.7.14 and Г.3.3)", ru: "Марки по жёсткости (8.7.13, 8.7.14 и Г.3.3)"}
        unit: text
        rows: {label: stiffness, unit: s, lookup: band}
        grid:
          5..<11:  Zh1
          11..<21: Zh2
          21..30:  Zh3
    examples:
      - {given: {mix.slump: 0.995 cm}, expect: {mix.workability: stiff, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 1 cm}, expect: {mix.workability: P1, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 5 cm}, expect: {mix.workability: P2, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 10 cm}, expect: {mix.workability: P3, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 15 cm}, expect: {mix.workability: P3, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 16 cm}, expect: {mix.workability: P4, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 20 cm}, expect: {mix.workability: P4, mix.graded: true}, how: table 4.1}
      - {given: {mix.slump: 21 cm}, expect: {mix.workability: P5, mix.graded: true}, how: table 4.1}
      - {given: {mix.stiffness: 10 s}, expect: {mix.workability: Zh1, mix.graded: true}, how: "8.7.13, 8.7.14 and Г.3.3"}
      - {given: {mix.stiffness: 11 s}, expect: {mix.workability: Zh2, mix.graded: true}, how: "8.7.13, 8.7.14 and Г.3.3"}
      - {given: {mix.stiffness: 21 s}, expect: {mix.workability: Zh3, mix.graded: true}, how: "8.7.13, 8.7.14 and Г.3.3"}

  - clause: "8.7.12"
    title: {en: Ordinary compaction, ru: Обычное уплотнение}
    summary:
      en: Ordinary vibrators, tables and moulds will do. For grades П2 to П5 the regime is found by trial.
      ru: Подходят обычные вибраторы, виброплощадки и виброформы. Для марок П2–П5 режим подбирают опытным путём.

  - clause: "8.7.13"
    title: {en: Compacting grade Ж2, ru: Уплотнение смесей Ж2}
    quantities:
      production.surcharge:
        title: {en: Surcharge during vibration, ru: Пригруз при вибрировании}
        symbol: p_{sur}
        unit: kPa
        sign: nonnegative
        plausible: [0, 200]
    checks:
      production.surcharge_Zh2:
        title: {en: Surcharge for grade Ж2, ru: Пригруз для смеси Ж2}
        kind: requirement
        when: given(surcharge) and mix.workability == 'Zh2'
        require: 2 kPa <= surcharge <= 4 kPa
    examples:
      - {given: {mix.workability: Zh2, production.surcharge: 2 kPa}, checks: {production.surcharge_Zh2: pass}, how: meets the limit}
      - {given: {mix.workability: Zh2, production.surcharge: 4 kPa}, checks: {production.surcharge_Zh2: pass}, how: meets the limit}
      - {given: {mix.workability: Zh2, production.surcharge: 1.99 kPa}, checks: {production.surcharge_Zh2: fail}, how: past the limit}
      - {given: {mix.workability: Zh2, production.surcharge: 4.02 kPa}, checks: {production.surcharge_Zh2: fail}, how: past the limit}
      - {given: {mix.workability: Zh3, production.surcharge: 30 kPa}, checks: {production.surcharge_Zh2: skipped}, how: does not apply}

  - clause: "8.7.14"
    title: {en: Compacting grade Ж3, ru: Уплотнение смесей Ж3}
    summary:
      en: >-
        These mixes need a heavy surcharge, or rolling, pressing or spinning, with the regime and its effect on fibre
        orientation found by trial.
      ru: >-
        Таким смесям нужен значительный пригруз либо прокат, прессование или центрифугирование; режим и его влияние на
        ориентацию фибры определяют опытным путём.
    checks:
      production.surcharge_Zh3:
        title: {en: Surcharge for grade Ж3, ru: Пригруз для смеси Ж3}
        kind: recommendation
        when: given(surcharge) and mix.workability == 'Zh3'
        require: 20 kPa <= surcharge <= 40 kPa
    examples:
      - {given: {mix.workability: Zh3, production.surcharge: 20 kPa}, checks: {production.surcharge_Zh3: pass}, how: meets the limit}
      - {given: {mix.workability: Zh3, production.surcharge: 40 kPa}, checks: {production.surcharge_Zh3: pass}, how: meets the limit}
      - {given: {mix.workability: Zh3, production.surcharge: 19.9 kPa}, checks: {production.surcharge_Zh3: fail}, how: past the limit}
      - {given: {mix.workability: Zh3, production.surcharge: 40.2 kPa}, checks: {production.surcharge_Zh3: fail}, how: past the limit}
      - {given: {mix.workability: Zh2, production.surcharge: 3 kPa}, checks: {production.surcharge_Zh3: skipped}, how: does not apply}

  - clause: "8.7.15"
    title: {en: Compacting grade П1, ru: Уплотнение смесей П1}
    summary:
      en: These mixes are pressed, rammed or rolled, usually in stiff moulds, with the regime found by trial.
      ru: Такие смеси прессуют, трамбуют или прокатывают, обычно в жёстких формах; режим определяют опытным путём.

  - clause: "8.7.16"
    title: {en: Flat members, ru: Горизонтальные конструкции}
    summary:
      en: Slabs and inverts of grade П3 or above are best compacted with a vibrating screed.
      ru: Плиты и лотки из смесей П3 и выше уплотняют преимущественно виброрейками.

  - clause: "8.7.17"
    title: {en: Longest vibration, ru: Наибольшее время вибрирования}
    summary:
      en: The longest vibration that does not sink or float the fibre is found by the segregation test of 9.2.3.
      ru: Наибольшее время вибрирования, при котором фибра не оседает и не всплывает, находят испытанием по 9.2.3.

  - clause: "8.7.18"
    title: {en: Time of compaction, ru: Время уплотнения}
    summary:
      en: >-
        Table 8.7 gives the limiting time as a range, and the check holds to its upper end. Self-compacting mixes follow
        their own procedure.
      ru: >-
        Таблица 8.7 даёт предельное время диапазоном; проверка ведётся по его верхней границе. Для самоуплотняющихся
        смесей время задаёт регламент.
    quantities:
      mix.spread:
        title: {en: Spread of the cone, ru: Расплыв конуса}
        symbol: D
        unit: cm
        sign: positive
        plausible: [20, 90]
      production.vibration_time:
        title: {en: Time of vibration, ru: Время уплотнения вибраторами}
        symbol: t_{vib}
        unit: s
        sign: nonnegative
        plausible: [0, 600]
      production.vibration_max:
        title: {en: Longest time of vibration, ru: Предельное время уплотнения}
        symbol: t_{vib,max}
        unit: s
        sign: nonnegative
        plausible: [0, 600]
        input: true
        cases:
          - when: given(mix.spread) and 50 cm <= mix.spread <= 60 cm
            value: table_8_7('flowing', 'most')
          - when: not given(mix.spread) or mix.spread < 50 cm
            value: table_8_7(mix.workability, 'most')
    tables:
      table_8_7:
        number: "8.7"
        title: {en: Limiting time of compaction by vibrators, ru: Предельное время уплотнения вибраторами}
        rows: {label: mix, lookup: exact}
        fields: {least: s, most: s}
        grid:
          P3:              [20, 25]
          P4:              [10, 15]
          P5:              [5,  7]
          flowing:         [2,  3]
          self_compacting: [-,  -]
    checks:
      production.vibration:
        title: {en: Time of vibration, ru: Время уплотнения}
        kind: recommendation
        when: given(vibration_time) and mix.fluid
        require: vibration_time <= vibration_max
    examples:
      - {given: {mix.workability: P3}, expect: {production.vibration_max: 25 s}, how: table 8.7}
      - {given: {mix.workability: P4}, expect: {production.vibration_max: 15 s}, how: table 8.7}
      - {given: {mix.workability: P5, mix.spread: 49.7 cm}, expect: {production.vibration_max: 7 s}, how: table 8.7}
      - {given: {mix.workability: P5, mix.spread: 50 cm}, expect: {production.vibration_max: 3 s}, how: table 8.7}
      - {given: {mix.spread: 60 cm}, expect: {production.vibration_max: 3 s}, how: table 8.7}
      - {given: {mix.workability: P4, production.vibration_time: 15 s}, checks: {production.vibration: pass}, how: meets the limit}
      - {given: {mix.workability: P4, production.vibration_time: 15.1 s}, checks: {production.vibration: fail}, how: past the limit}
      - {given: {mix.workability: P2, production.vibration_time: 40 s}, checks: {production.vibration: skipped}, how: does not apply}
      - given: {production.vibration_time: 2 s, mix.workability: P5, mix.spread: 60.4 cm}
        checks: {production.vibration: unchecked}
        how: the procedure must give the time

  - clause: "8.7.19"
    title: {en: Sprayed work, ru: Набрызг-бетонирование}
    summary:
      en: Fibre concrete is sprayed like plain concrete, by ВСН 126-90 and СТО НОСТРОЙ 2.27.128.
      ru: Фибробетон наносят так же, как обычный набрызг-бетон, по ВСН 126-90 и СТО НОСТРОЙ 2.27.128.

  - clause: "8.8.1"
    title: {en: Curing plan, ru: Уход по проекту производства работ}
    summary:
      en: The works plan sets how and how long to cure, what to monitor, and when to strip.
      ru: Проект производства работ задаёт способы и сроки ухода, контролируемые показатели и сроки распалубки.

  - clause: "8.8.2"
    title: {en: Covering fresh surfaces, ru: Укрытие свежих поверхностей}
    summary:
      en: >-
        Open surfaces are sheeted at once and kept so until the concrete has 70 % of its strength; moist curing goes on
        after that.
      ru: >-
        Открытые поверхности сразу укрывают плёнкой до набора 70 % прочности, а затем поддерживают
        температурно-влажностный режим.
    quantities:
      production.uncovering_share:
        title:
          en: Strength when the sheeting comes off, as a share of the design strength
          ru: Прочность при снятии укрытия в долях проектной
        symbol: k_{unc}
        unit: "1"
        sign: positive
        plausible: [0.02, 1.5]
    checks:
      production.uncovering:
        title: {en: Strength when the sheeting comes off, ru: Прочность при снятии укрытия}
        kind: requirement
        when: given(uncovering_share)
        require: uncovering_share >= 70 %
    examples:
      - {given: {production.uncovering_share: 70 %}, checks: {production.uncovering: pass}, how: meets the limit}
      - {given: {production.uncovering_share: 69.6 %}, checks: {production.uncovering: fail}, how: past the limit}

  - clause: "8.8.3"
    title: {en: Curing compounds, ru: Плёнкообразующие материалы}
    summary:
      en: A curing compound should go on a fresh surface with no water on it.
      ru: Плёнкообразующие материалы наносят на свежую поверхность без влаги.

  - clause: "8.8.4"
    title: {en: Walking on new concrete, ru: Движение по уложенному бетону}
    quantities:
      production.R_walking:
        title:
          en: Strength when people or formwork first go on it
          ru: Прочность к началу движения людей и установки опалубки
        symbol: R_{walk}
        unit: MPa
        sign: nonnegative
        plausible: [0, 100]
    checks:
      production.walking:
        title: {en: Strength for people and formwork, ru: Прочность для движения людей и установки опалубки}
        kind: requirement
        when: given(R_walking)
        require: R_walking >= 2.5 MPa
    examples:
      - {given: {production.R_walking: 2.5 MPa}, checks: {production.walking: pass}, how: meets the limit}
      - {given: {production.R_walking: 2.49 MPa}, checks: {production.walking: fail}, how: past the limit}

  - clause: "8.8.5"
    title: {en: Winter and dry heat, ru: Зима и сухая жаркая погода}
    summary:
      en: Work in winter or dry heat follows sections 17 and 18 of СТО НОСТРОЙ 2.6.54.
      ru: Работы зимой и в сухую жару ведут по разделам 17 и 18 СТО НОСТРОЙ 2.6.54.

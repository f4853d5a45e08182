# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Scope and general rules, ru: Область применения и общие указания}

clauses:
  - clause: "1"
    title: {en: Scope, ru: Область применения}
    summary:
      en: Covers the design of new and rebuilt steel-fibre concrete structures and the making of their mixes, precast or
        cast in place. It is used together with the general building norms.
      ru: Документ охватывает проектирование новых и реконструируемых конструкций из сталефибробетона и выпуск смесей,
        сборных и монолитных изделий. Он действует вместе с общими строительными нормами.

  - clause: "2"
    title: {en: References, ru: Ссылки на документы}
    summary:
      en: Lists the documents relied on, chiefly СНиП 52-01-2003, СП 52-101, СП 52-102, СП 52-104 and the standards for
        concrete, its ingredients and its tests.
      ru: Перечень использованных документов, прежде всего СНиП 52-01-2003, СП 52-101, СП 52-102, СП 52-104 и стандартов
        на бетон, его составляющие и испытания.

  - clause: "3"
    title: {en: Definitions, ru: Определения}
    summary:
      en: Terms are in appendix А and symbols in appendix Б. Other symbols follow the reinforced concrete norms.
      ru: Термины собраны в приложении А, обозначения в приложении Б. Прочие обозначения те же, что в нормах по
        железобетону.

  - clause: "4.1.1"
    title: {en: What steel-fibre concrete is, ru: Что такое сталефибробетон}
    summary:
      en: A heavy or fine-grained matrix with steel fibres spread evenly through it, held by bond and by their shape.
      ru: Тяжёлая или мелкозернистая матрица, в которой равномерно рассеяны стальные фибры; их удерживают сцепление и
        форма.

  - clause: "4.1.2"
    title: {en: Fibres alone or with bars, ru: Фибровое и комбинированное армирование}
    quantities:
      section.combined:
        title: {en: Bars or tendons work together with the fibres, ru: Армирование комбинированное}
        type: bool
        value: A_s > 0 or A_sc > 0 or section.prestressed
      section.prestressed:
        title: {en: The member has tendons, ru: В элементе есть напрягаемая арматура}
        type: bool
        value: A_sp > 0 or A_spc > 0
        valid:
          - require: prestressed or not given(sigma_sp)
            say:
              en: A prestress is given but no tendons. Give A_sp or A_spc.
              ru: Задано предварительное напряжение, но нет напрягаемой арматуры. Задайте A_sp или A_spc.
    examples:
      - given: {A_s: 0}
        expect: {section.combined: false, section.prestressed: false}
        how: any steel makes the reinforcement combined

  - clause: "4.1.3"
    title: {en: Reliability, ru: Надёжность}
    summary:
      en: Calculation, materials, sizes and detailing together must guard against every limit state, with making, use
        and the environment in mind.
      ru: От всех предельных состояний защищают вместе расчёт, материалы, размеры и конструирование, с оглядкой на
        изготовление, эксплуатацию и экологию.

  - clause: "4.1.4"
    title: {en: Aggressive media, ru: Агрессивные среды}
    summary:
      en: In a medium that attacks concrete, the corrosion rules of СНиП 2.03.11 and СП 52-104 must also be met.
      ru: В среде, агрессивной к бетону, нужно также выполнить правила защиты от коррозии СНиП 2.03.11 и СП 52-104.
    confirm: given(environment) and environment == 'liquid'

  - clause: "4.1.5"
    title: {en: Economy, ru: Целесообразность}
    summary:
      en: A solution is chosen for its cost in material, labour and energy and for its life between repairs.
      ru: Решение выбирают по затратам материала, труда и энергии и по сроку службы между ремонтами.

  - clause: "4.1.6"
    title: {en: Where fibres pay, ru: Где фибра выгодна}
    summary:
      en: Fibres suit members that gain from resistance to cracking, impact, wear and frost, from thin walls without
        secondary bars, or from mechanised forming.
      ru: Фибра уместна там, где важны стойкость к трещинам, удару, износу и морозу, тонкие стенки без второстепенной
        арматуры или механизированное формование.

  - clause: "4.1.7"
    title: {en: Choice of shape, ru: Выбор формы}
    summary:
      en: Shapes and sizes should use the material fully and be easy to make, carry and erect.
      ru: Форма и размеры должны полно использовать материал и быть удобны для изготовления, перевозки и монтажа.

  - clause: "4.1.8"
    title: {en: Ways of making, ru: Способы изготовления}
    summary:
      en: The mix may come from a plant or a site mixer, and be vibrated, vacuumed, rolled, pressed, sprayed or spun.
      ru: Смесь готовят на заводе или на площадке; её вибрируют, вакуумируют, укатывают, прессуют, набрызгивают или
        центрифугируют.

  - clause: "4.1.9"
    title: {en: General norms still apply, ru: Действие общих норм}
    summary:
      en: The design rules of СНиП 52-01, СНиП 2.03.11 and СП 52-104 remain in force.
      ru: Расчётные правила СНиП 52-01, СНиП 2.03.11 и СП 52-104 остаются в силе.

  - clause: "4.1.10"
    title: {en: Where fibres alone may be used, ru: Где допустимо одно фибровое армирование}
    summary:
      en: Fibres without bars suit impact, bearing, wear, and compression with the force inside the section. In bending
        or at a larger eccentricity they are for members whose failure endangers neither people nor equipment.
      ru: Фибра без стержней годится при ударе, смятии, истирании и при сжатии силой внутри сечения. При изгибе и
        большем эксцентриситете она допустима, только если разрушение не грозит людям и оборудованию.
    confirm: not section.combined and given(M) and abs(M) > if(given(N), max(N, 0) * h / 2, 0)

  - clause: "4.1.11"
    title: {en: Torsion needs bars, ru: Кручение требует стержней}
    summary:
      en: A member under torsion should have bars as well as fibres.
      ru: В элементе, работающем на кручение, кроме фибры должны быть стержни.
    encoded_in: [scope.torsion]

  - clause: "4.1.12"
    title: {en: Basis of the calculation, ru: Основа расчёта}
    summary:
      en: Limit states are checked as for reinforced concrete and ferrocement, with the properties of fibre concrete and
        the ordinary classes for its matrix.
      ru: Предельные состояния проверяют как для железобетона и армоцемента, подставляя свойства сталефибробетона;
        классы матрицы обычные.

  - clause: "4.1.13"
    title: {en: Shells and folded plates, ru: Оболочки и складки}
    summary:
      en: Forces in shells and folded plates are found by treating them as thin-walled spatial structures.
      ru: Усилия в оболочках и складках находят как в тонкостенных пространственных системах.
    confirm: given(section.folded) and section.folded

  - clause: "4.1.14"
    title: {en: Prestressed members, ru: Преднапряжённые элементы}
    summary:
      en: A prestressed member must also meet СНиП 52-01, СП 52-102 and СП 52-104.
      ru: Преднапряжённый элемент должен отвечать также СНиП 52-01, СП 52-102 и СП 52-104.
    confirm: section.prestressed

  - clause: "4.1.15"
    title: {en: Density, ru: Плотность}
    quantities:
      rho_fb:
        title: {en: Density of the fibre concrete for calculation, ru: Расчётная плотность сталефибробетона}
        symbol: ρ_{fb}
        unit: kg/m^3
        sign: positive
        plausible: [1500, 3500]
        cases:
          - {when: concrete_kind == 'fine_A', value: 2400 kg/m^3}
          - {value: 2500 kg/m^3}
    examples:
      - {given: {concrete_kind: heavy}, expect: {rho_fb: 2500 kg/m^3}, how: read from the clause}

  - clause: "4.1.16"
    title: {en: Fibre content is calculated, ru: Расход фибры назначают расчётом}
    summary:
      en: The fibre content follows from the properties that the member's use calls for.
      ru: Содержание фибры выводят из свойств, которых требует назначение элемента.

  - clause: "4.1.17"
    title: {en: What the drawings state, ru: Что указывают в чертежах}
    summary:
      en: Drawings name the fibre and its dose, and where it matters the method of making.
      ru: В чертежах называют марку и расход фибры, а где это важно, и приёмы изготовления.

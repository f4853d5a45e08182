# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Bars, formwork and preparing to pour", ru: "Арматурные и опалубочные работы, подготовка к бетонированию"}

clauses:
  - clause: "8.4.1"
    title: {en: Carrying and storing bars, ru: Перевозка и хранение арматуры}
    summary:
      en: Bars and cages are carried and stored by СП 49.13330 and СП 130.13330.
      ru: Арматурные изделия перевозят и хранят по СП 49.13330 и СП 130.13330.

  - clause: "8.4.2"
    title: {en: Fixing bars, ru: Монтаж арматуры}
    summary:
      en: Bars are fixed to the drawings, the works plan and the general standards.
      ru: Арматуру монтируют по чертежам, проекту производства работ и общим стандартам.

  - clause: "8.4.3"
    title: {en: Carrying and storing fibre, ru: Перевозка и хранение фибры}
    summary:
      en: Fibre travels under cover and is stored in boxes packed tight on wooden pallets, or as its maker agrees.
      ru: Фибру возят крытым транспортом и хранят в плотно уложенных коробках на деревянных поддонах либо по
        согласованию с изготовителем.
    quantities:
      delivery.pallet_mass:
        title: {en: Mass of the boxes on a pallet, ru: Масса коробок на поддоне}
        symbol: m_{pal}
        unit: kg
        sign: positive
        plausible: [10, 5000]
    checks:
      delivery.pallet:
        title: {en: Mass on a pallet, ru: Масса фибры на поддоне}
        kind: recommendation
        when: given(pallet_mass)
        require: pallet_mass <= 1500 kg
    examples:
      - {given: {delivery.pallet_mass: 1500 kg}, checks: {delivery.pallet: pass}, how: meets the limit}

  - clause: "8.4.4"
    title: {en: Coating of bars, ru: Покрытие арматуры}
    summary:
      en: Bars get the anti-corrosion coating of СП 28.13330, allowing for the protection that the concrete gives.
      ru: Арматура должна иметь антикоррозионное покрытие по СП 28.13330 с учётом защитного действия бетона.

  - clause: "8.5.1"
    title: {en: Formwork, ru: Опалубочные работы}
    summary:
      en: Forms and moulds follow the standards and the works plan, and must keep the members within their tolerances.
      ru: Опалубка и формы должны отвечать стандартам и проекту производства работ и обеспечивать размеры в пределах
        допусков.

  - clause: "8.5.2"
    title: {en: Quality of formwork, ru: Качество опалубки}
    summary: {en: Formwork must meet ГОСТ Р 52085., ru: Опалубка должна отвечать ГОСТ Р 52085.}

  - clause: "8.5.3"
    title: {en: Stripping, ru: Распалубка}
    summary:
      en: Products are stripped, by machine, once they reach their stripping strength, which is at least half the design
        strength.
      ru: Изделия распалубливают механизированно по достижении распалубочной прочности, составляющей не менее половины
        проектной.
    quantities:
      production.stripping_share:
        title:
          en: Strength at stripping, as a share of the design strength
          ru: Прочность при распалубке в долях проектной
        symbol: k_{str}
        unit: "1"
        sign: positive
        plausible: [0.02, 1.5]
    checks:
      production.stripping:
        title: {en: Strength at stripping, ru: Прочность при распалубке}
        kind: requirement
        when: given(stripping_share)
        require: stripping_share >= 50 %
    examples:
      - {given: {production.stripping_share: 50 %}, checks: {production.stripping: pass}, how: meets the limit}

  - clause: "8.6"
    title: {en: Preparing to pour, ru: Подготовка к бетонированию}
    summary:
      en: Preparation follows the design and section 12 of СТО НОСТРОЙ 2.6.54.
      ru: Подготовку ведут по проекту и разделу 12 СТО НОСТРОЙ 2.6.54.

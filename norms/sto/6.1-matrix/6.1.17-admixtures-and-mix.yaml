# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "The matrix: admixtures and mix design", ru: "Бетон-матрица: добавки и подбор состава"}

clauses:
  - clause: "6.1.17"
    title: {en: Admixtures for bond, ru: Добавки для сцепления}
    summary:
      en: A superplasticiser is used together with an active mineral addition, or a combined modifier, for workability
        and the bond of the fibre.
      ru: Для удобоукладываемости и сцепления фибры суперпластификатор применяют вместе с активной минеральной добавкой
        либо используют комплексный модификатор.

  - clause: "6.1.18"
    title: {en: Fillers, ru: Микрозаполнители}
    summary:
      en: Fly ash, slags and ground limestone are recommended to save cement and lessen heat.
      ru: Для экономии цемента и снижения тепловыделения рекомендуются зола-унос, шлаки и молотый известняк.

  - clause: "6.1.19"
    title: {en: Chemical admixtures, ru: Химические добавки}
    summary: {en: Chemical admixtures must meet ГОСТ 24211., ru: Химические добавки должны отвечать ГОСТ 24211.}

  - clause: "6.1.20"
    title: {en: Microfibre, ru: Микрофибра}
    tables:
      table_6_1:
        number: "6.1"
        title: {en: Recommended doses of microfibre, ru: Рекомендуемые расходы микрофибры}
        rows: {label: purpose, lookup: exact}
        fields: {least: kg/m^3, most: kg/m^3}
        grid:
          shrinkage: [0.5, 1.0]
          rebound:   [0.5, 1.0]
          fire:      [1.0, 3.0]
    quantities:
      mix.microfibre:
        title: {en: Dose of microfibre, ru: Расход микрофибры}
        symbol: m_{mf}
        unit: kg/m^3
        sign: nonnegative
        plausible: [0, 15]
      mix.microfibre_purpose:
        title: {en: What the microfibre is for, ru: Назначение микрофибры}
        choices:
          shrinkage: {title: {en: early shrinkage, ru: против ранней усадки}}
          rebound: {title: {en: less rebound in spraying, ru: снижение отскока при набрызге}}
          fire: {title: {en: resistance to fire, ru: стойкость к огню}}
    checks:
      mix.microfibre_dose:
        title: {en: Dose of microfibre for its purpose, ru: Расход микрофибры по назначению}
        kind: recommendation
        when: given(microfibre_purpose) or (given(microfibre) and not given(production.method))
        require: table_6_1(microfibre_purpose, 'least') <= microfibre <= table_6_1(microfibre_purpose, 'most')
    examples:
      - given: {mix.microfibre_purpose: fire, mix.microfibre: 1 kg/m^3}
        checks: {mix.microfibre_dose: pass}
        how: meets the limit

  - clause: "6.1.21"
    title: {en: Plasticiser in fluid mixes, ru: Пластификатор в подвижных смесях}
    quantities:
      mix.plasticiser:
        title: {en: The mix has a plasticiser, ru: Смесь содержит пластификатор}
        type: bool
    checks:
      mix.plasticised:
        title: {en: Plasticiser in a fluid mix, ru: Пластификатор в подвижной смеси}
        kind: requirement
        when:
          graded and ((production.method == 'precast' and workability == 'P3')
            or (workability in ['P4', 'P5'] and not production.sprayed))
        require: plasticiser
    examples:
      - given: {production.method: precast, mix.plasticiser: true, mix.workability: P3}
        checks: {mix.plasticised: pass}
        how: has one

  - clause: "6.1.22"
    title: {en: Water, ru: Вода}
    summary:
      en: Water for the mix and for admixtures must meet ГОСТ 23732.
      ru: Вода для затворения и растворов добавок должна отвечать ГОСТ 23732.

  - clause: "6.1.23"
    title: {en: Governing property, ru: Определяющий показатель}
    summary:
      en: The mix is designed for the property that governs its use, and must still reach the others specified.
      ru: Состав подбирают по определяющему показателю качества, обеспечивая и остальные проектные показатели.

  - clause: "6.1.24"
    title: {en: Mix design, ru: Подбор состава}
    summary:
      en: The mix is designed for strength to ГОСТ 27006, then adjusted by tests of workability, density, segregation,
        air and retention.
      ru: Состав подбирают по прочности по ГОСТ 27006 и уточняют по испытаниям на удобоукладываемость, плотность,
        расслаиваемость, воздухосодержание и сохраняемость.

  - clause: "6.1.25"
    title: {en: Fit to the works, ru: Соответствие технологии}
    summary:
      en: The fresh mix must suit the way it will be mixed, carried and cured.
      ru: Свойства смеси должны отвечать принятым способам приготовления, перевозки и твердения.

  - clause: "6.1.26"
    title: {en: Allowance for rebound in dry spraying, ru: Запас на отскок при сухом набрызге}
    quantities:
      mix.dry_spray_dose:
        title: {en: Fibre to batch for dry spraying, ru: Расход фибры при сухом набрызге}
        symbol: m_{f,dry}
        unit: kg/m^3
        cases:
          - {when: fibre_material == 'steel', value: fibre_dose * (1 + 15 %)}
          - {when: fibre_material == 'polymer', value: fibre_dose * (1 + 7 %)}
          - refuse:
              en: The allowance for rebound is given only for steel and polymer fibre.
              ru: Запас на отскок установлен только для стальной и полимерной фибры.
    checks:
      mix.rebound_allowance:
        title: {en: Fibre batched for dry spraying, ru: Расход фибры при сухом набрызге}
        kind: requirement
        when: given(batched_dose) and production.method == 'sprayed_dry'
        require: batched_dose >= dry_spray_dose
    examples:
      - {given: {fibre_material: steel, fibre_dose: 40 kg/m^3}, expect: {mix.dry_spray_dose: 46 kg/m^3}, how: 40 * 1.15}

  - clause: "6.1.27"
    title: {en: Proof by tests, ru: Подтверждение испытаниями}
    summary:
      en: A designed mix is proved by tests of compressive and residual strength, modulus, Poisson's ratio, frost
        resistance and watertightness.
      ru: Подобранный состав подтверждают испытаниями на сжатие, остаточную прочность, модуль упругости, коэффициент
        Пуассона, морозостойкость и водонепроницаемость.

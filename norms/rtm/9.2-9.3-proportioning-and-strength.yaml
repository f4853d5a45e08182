# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Proportioning and strength control, ru: Подбор состава и контроль прочности}

clauses:
  - clause: "9.2.1"
    title: {en: Fibre as one more constituent, ru: Фибра как ещё один компонент}
    summary:
      en: Proportioning treats the material as a composite and allows for what the fibre does to the mix.
      ru: Состав подбирают как для композита, с поправкой на влияние фибры на смесь.

  - clause: "9.2.2"
    title: {en: A dense structure, ru: Плотная структура}
    summary:
      en: The aim is hardened concrete without voids, given the surface area, size, shape and texture of the fibre.
      ru: Цель подбора — камень без пустот при данных удельной поверхности, размерах, форме и профиле фибры.

  - clause: "9.2.3"
    title: {en: Method of proportioning, ru: Методика подбора}
    summary:
      en: GOST 27006 applies, with the fibre's effect on the fresh and the hardened concrete added.
      ru: За основу берут ГОСТ 27006 и учитывают действие фибры на смесь и на затвердевший бетон.

  - clause: "9.2.4"
    title: {en: Two stages, ru: Два этапа}
    summary:
      en: First the matrix is proportioned for its class, with the stone-to-sand ratio found by trial. It is then
        adjusted for the fibre, which gives the nominal mix.
      ru: Сначала подбирают матрицу под её класс, находя соотношение щебня и песка пробами. Затем вносят поправку на
        фибру и получают номинальный состав.

  - clause: "9.2.5"
    title: {en: Proportioning for workability, ru: Подбор по удобоукладываемости}
    summary:
      en: Fibre stiffens the mix and raises its water demand, by an amount found by trial; 560–630 kg/m³ of aggregate up
        to 3 mm is advised. Up to 40 kg/m³ of fibre, the matrix may be an ordinary heavy concrete.
      ru: Фибра снижает подвижность и повышает водопотребность, насколько — выясняют пробами; заполнителя до 3 мм
        советуют 560–630 кг/м³. При расходе фибры до 40 кг/м³ матрицей может быть обычный тяжёлый бетон.
    quantities:
      mix.fines:
        title: {en: Content of aggregate up to 3 mm, ru: Содержание заполнителя крупностью до 3 мм}
        symbol: G_3
        unit: kg/m^3
        sign: positive
        plausible: [100, 2200]
      mix.ordinary_matrix:
        title:
          en: An ordinary heavy concrete may serve as the matrix
          ru: Матрицей может служить обычный тяжёлый бетон
        type: bool
        value: mix.dose <= 40 kg/m^3
    checks:
      mix.fines_content:
        title: {en: Content of fine aggregate, ru: Содержание мелкого заполнителя}
        kind: recommendation
        when: given(mix.fines)
        require: 560 kg/m^3 <= mix.fines <= 630 kg/m^3
    examples:
      - {given: {fibre_dose: 40 kg/m^3}, expect: {mix.ordinary_matrix: true}, how: on the limit}

  - clause: "9.2.6"
    title: {en: Grading of the aggregates, ru: Зерновой состав}
    summary:
      en: Trials settle the fractions and the ratio of coarse to fine aggregate. The page points to 6.2.4–6.2.8,
        evidently meaning 9.2.4–9.2.8.
      ru: Фракции и соотношение крупного и мелкого заполнителя находят пробами. Ссылка на пп. 6.2.4–6.2.8 относится,
        по-видимому, к пп. 9.2.4–9.2.8.

  - clause: "9.2.7"
    title: {en: Admixtures in proportioning, ru: Добавки при подборе}
    summary:
      en: Admixtures and modifiers that meet their standards are used to make the mix uniform and balance its
        properties.
      ru: Однородности и нужного сочетания свойств добиваются добавками и модификаторами, отвечающими своим стандартам.

  - clause: "9.2.8"
    title: {en: Gain in compressive strength, ru: Прирост прочности на сжатие}
    summary:
      en: In proportioning, expect fibre concrete to be 5–15 % stronger than its matrix; the formulas of this norm give
        a closer forecast.
      ru: При подборе ожидают, что сталефибробетон окажется на 5–15 % прочнее матрицы; точнее прирост оценивают по
        формулам РТМ.
    quantities:
      mix.R_expected_min:
        title:
          en: Mean strength expected with fibre, low estimate
          ru: Ожидаемая средняя прочность с фиброй, нижняя оценка
        symbol: R_{m,min}
        unit: MPa
        value: (1 + 5 %) * mix.R_mean
      mix.R_expected_max:
        title:
          en: Mean strength expected with fibre, high estimate
          ru: Ожидаемая средняя прочность с фиброй, верхняя оценка
        symbol: R_{m,max}
        unit: MPa
        value: (1 + 15 %) * mix.R_mean
    examples:
      - given: {mix.R_mean: 40 MPa}
        expect: {mix.R_expected_min: 42 MPa, mix.R_expected_max: 46 MPa}
        how: 1.05 * 40 and 1.15 * 40

  - clause: "9.2.9"
    title: {en: Proportioning for tensile strength, ru: Подбор по прочности на растяжение}
    summary:
      en: The tensile strength may be forecast as R_fbt, and is then confirmed by tests.
      ru: Прочность на растяжение можно предсказать расчётом R_fbt, после чего её подтверждают испытаниями.
    encoded_in: [R_fbt]

  - clause: "9.2.10"
    title: {en: Practical methods, ru: Практические методики}
    summary:
      en: Appendix В proportions mixes on heavy and on fine-grained matrices.
      ru: Подбор на тяжёлой и мелкозернистой матрице описан в приложении В.

  - clause: "9.3.1"
    title: {en: Where strength is controlled, ru: Где контролируют прочность}
    summary:
      en: Strength is normally controlled both by the maker of the mix and on site.
      ru: Прочность обычно проверяют и у изготовителя смеси, и на стройке.

  - clause: "9.3.2"
    title: {en: Strengths to control, ru: Контролируемые прочности}
    summary:
      en: Compression and axial tension are tested at the design age, and flexure by agreement with NIIZhB.
      ru: В проектном возрасте испытывают на сжатие и осевое растяжение, а на изгиб — по согласованию с НИИЖБ.

  - clause: "9.3.3"
    title: {en: Testing specimens, ru: Испытание образцов}
    summary:
      en: Specimens of the fibre concrete, and of the matrix where justified, are tested to GOST 18105 and GOST 10180.
      ru: Образцы сталефибробетона, а при обосновании и матрицы, испытывают по ГОСТ 18105 и ГОСТ 10180.

  - clause: "9.3.4"
    title: {en: Dog-bone specimens, ru: Образцы-восьмёрки}
    summary:
      en: With NIIZhB's consent, axial tension may be tested on flat dog-bones, which are easier to load centrally than
        prisms.
      ru: "С согласия НИИЖБ на растяжение можно испытывать плоские восьмёрки: их проще центрировать, чем призмы."

  - clause: "9.3.5"
    title: {en: Size of specimens, ru: Размеры образцов}
    summary:
      en: Cubes measure at least 15 cm, and prisms at least 15 × 15 × 60 cm.
      ru: Кубы берут с ребром от 15 см, призмы — от 15 × 15 × 60 см.
    quantities:
      quality.cube_side:
        title: {en: Side of a test cube, ru: Ребро контрольного куба}
        symbol: a_{cub}
        unit: mm
        sign: positive
        plausible: [40, 400]
      quality.prism_side:
        title: {en: Lesser side of a test prism, ru: Меньшая сторона сечения призмы}
        symbol: a_{pr}
        unit: mm
        sign: positive
        plausible: [40, 400]
      quality.prism_length:
        title: {en: Length of a test prism, ru: Длина призмы}
        symbol: l_{pr}
        unit: mm
        sign: positive
        plausible: [150, 1500]
    checks:
      quality.cube:
        title: {en: Size of a cube, ru: Размер куба}
        kind: requirement
        when: given(quality.cube_side)
        require: quality.cube_side >= 150 mm
      quality.prism_section:
        title: {en: Section of a prism, ru: Сечение призмы}
        kind: requirement
        when: given(quality.prism_side)
        require: quality.prism_side >= 150 mm
      quality.prism:
        title: {en: Length of a prism, ru: Длина призмы}
        kind: requirement
        when: given(quality.prism_length)
        require: quality.prism_length >= 600 mm
    examples:
      - {given: {quality.cube_side: 150 mm}, checks: {quality.cube: pass}, how: on the limit}

  - clause: "9.3.6"
    title: {en: Non-destructive testing, ru: Неразрушающий контроль}
    summary:
      en: Compressive strength in the structure may be found by the mechanical methods of GOST 22690, with GOST 18105.
      ru: Прочность на сжатие в конструкции можно оценивать механическими методами по ГОСТ 22690 и ГОСТ 18105.

  - clause: "9.3.7"
    title: {en: Control of the matrix, ru: Контроль матрицы}
    summary:
      en: The matrix is tested in compression only, and only if the design names that strength.
      ru: Матрицу испытывают лишь на сжатие и лишь когда эта прочность задана проектом.

  - clause: "9.3.8"
    title: {en: Plant and site, ru: Завод и площадка}
    summary:
      en: The plant controls the strength of the fibre concrete and its matrix; the site only the workability and the
        strength of the fibre concrete.
      ru: Завод следит за прочностью сталефибробетона и матрицы, площадка — только за подвижностью смеси и прочностью
        сталефибробетона.

  - clause: "9.3.9"
    title: {en: Frost resistance, ru: Морозостойкость}
    summary:
      en: It is tested to GOST 10060 on cubes of 10 cm or more.
      ru: Её находят по ГОСТ 10060 на кубах с ребром от 10 см.
    quantities:
      quality.frost_cube_side:
        title: {en: Side of a frost-test cube, ru: Ребро образца на морозостойкость}
        symbol: a_F
        unit: mm
        sign: positive
        plausible: [40, 400]
    checks:
      quality.frost_cube:
        title: {en: Size of a frost-test cube, ru: Размер образца на морозостойкость}
        kind: requirement
        when: given(quality.frost_cube_side)
        require: quality.frost_cube_side >= 100 mm
    examples:
      - {given: {quality.frost_cube_side: 100 mm}, checks: {quality.frost_cube: pass}, how: on the limit}

  - clause: "9.3.10"
    title: {en: Watertightness, ru: Водонепроницаемость}
    summary: {en: It is tested to GOST 12730.5., ru: Метод испытания — по ГОСТ 12730.5.}

  - clause: "9.3.11"
    title: {en: Abrasion, ru: Истираемость}
    summary: {en: It is tested to GOST 13087., ru: Метод испытания — по ГОСТ 13087.}

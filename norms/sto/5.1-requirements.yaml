# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Basic design requirements, ru: Основные расчётные требования}

clauses:
  - clause: "5.1.1"
    title: {en: Basis of design, ru: Основы проектирования}
    summary:
      en: Design follows the tunnel, metro and concrete codes with sections 5 and 6, allows for production, service and
        the environment, and guards against every limit state.
      ru: Проектирование ведут по нормам на тоннели, метрополитены и железобетон и по разделам 5 и 6, учитывая
        изготовление, эксплуатацию и экологию и исключая все предельные состояния.

  - clause: "5.1.2"
    title: {en: Aggressive surroundings, ru: Агрессивные среды}
    summary:
      en: Use in aggressive surroundings is subject to СП 28.13330, the frost and watertightness grades, and the lost
        layer of table 5.2.2.
      ru: Применение в агрессивных средах допустимо при соблюдении СП 28.13330, требований к маркам по морозостойкости и
        водонепроницаемости и таблицы 5.2.2.

  - clause: "5.1.3"
    title: {en: Ways of making, ru: Способы изготовления}
    summary:
      en: Vibration, vacuum, rolling, pressing, spraying and spinning are all allowed if the fibre ends up evenly
        spread.
      ru: Допустимы вибрирование, вакуумирование, роликовое формование, прессование, набрызг и центрифугирование, если
        фибра распределяется равномерно.

  - clause: "5.1.4"
    title: {en: Limit states, ru: Предельные состояния}
    summary:
      en: Members are checked for loss of resistance (first group) and for cracks and deformations (second group).
      ru: Элементы проверяют по несущей способности (первая группа) и по трещинам и деформациям (вторая группа).

  - clause: "5.1.5"
    title: {en: Stages to be checked, ru: Расчётные стадии}
    summary:
      en: Making, haulage, erection and service are each checked, with a model that matches the real structure at that
        stage.
      ru: Проверяют стадии изготовления, перевозки, возведения и эксплуатации, каждую — по схеме, отвечающей
        действительной работе конструкции.
    confirm: given(M) or given(N)

  - clause: "5.1.6"
    title: {en: Cracks and inelastic strain, ru: Трещины и неупругие деформации}
    summary:
      en: Sections are computed by the nonlinear deformation model, which allows for cracking and yielding.
      ru: Сечения рассчитывают по нелинейной деформационной модели с учётом трещин и неупругих деформаций.
    encoded_in: [bending.M_ult, cracks.state]

  - clause: "5.1.7"
    title: {en: Structural analysis, ru: Статический расчёт}
    summary:
      en: Forces may come from a bar model or a continuum model. Under set loads the ground reaction is included, except
        in quicksand, silt and other weak ground.
      ru: Усилия определяют методами строительной механики или механики сплошной среды. При расчёте на заданные нагрузки
        учитывают отпор грунта, кроме плывунов, илов и других слабых грунтов.
    confirm: given(M) or given(N)

  - clause: "5.1.8"
    title: {en: Linear analysis, ru: Линейно-упругий расчёт}
    summary:
      en: Forces may come from a linear-elastic analysis only if the residual class is 1a or better.
      ru: Усилия допускается определять линейно-упругим расчётом только при классе по остаточной прочности не ниже 1a.
    confirm: (given(M) or given(N)) and not given(selection.linear_analysis) and (R_F05_n < 1 MPa or R_F25_n < 0.5 MPa)
    quantities:
      selection.linear_analysis:
        title: {en: The forces come from a linear-elastic analysis, ru: Усилия получены линейно-упругим расчётом}
        type: bool
    checks:
      selection.class_for_linear_analysis:
        title: {en: Residual class for a linear analysis, ru: Класс по остаточной прочности для линейного расчёта}
        kind: requirement
        when: given(linear_analysis) and linear_analysis
        require: R_F05_n >= 1 MPa and R_F25_n >= 0.5 MPa
        say:
          en: A linear analysis needs residual class 1a or better.
          ru: Для линейного расчёта нужен класс не ниже 1a.
    examples:
      - given: {selection.linear_analysis: true, residual_class: 1a}
        checks: {selection.class_for_linear_analysis: pass}
        how: meets the limit

  - clause: "5.1.9"
    title: {en: Partial factors, ru: Частные коэффициенты надёжности}
    summary:
      en: Reliability rests on design values of loads and strengths, found with partial factors and the importance of
        the structure.
      ru: Надёжность обеспечивают расчётными значениями нагрузок и сопротивлений, полученными с частными коэффициентами
        и с учётом ответственности сооружения.

  - clause: "5.1.10"
    title: {en: Loads, ru: Нагрузки}
    summary:
      en: Loads, their factors, durations and combinations come from СП 120.13330 for metros and СП 122.13330 for road
        and rail tunnels, with СП 20.13330.
      ru: Нагрузки, коэффициенты, длительность и сочетания принимают по СП 120.13330 для метрополитенов и СП 122.13330
        для автодорожных и железнодорожных тоннелей с учётом СП 20.13330.
    confirm: given(M) or given(N)

  - clause: "5.1.11"
    title: {en: Dynamic factor for handling, ru: Коэффициент динамичности при перевозке и монтаже}
    quantities:
      production.stage:
        title: {en: Stage of handling, ru: Стадия перемещения элемента}
        choices:
          transport: {title: {en: haulage, ru: транспортирование}}
          lifting: {title: {en: lifting and erection, ru: подъём и монтаж}}
      production.k_dyn:
        title:
          en: Dynamic factor on the weight of a precast member
          ru: Коэффициент динамичности к весу сборного элемента
        symbol: k_d
        unit: "1"
        sign: positive
        plausible: [0.5, 3]
        cases:
          - {when: stage == 'transport', value: 1.6}
          - {value: 1.4}
      production.weight:
        title: {en: Weight of the precast member, ru: Вес сборного элемента}
        symbol: G
        unit: kN
        sign: positive
        plausible: [0.1, 2000]
      production.handling_load:
        title: {en: Load from its weight while it is handled, ru: Нагрузка от веса при перемещении}
        symbol: G_d
        unit: kN
        value: k_dyn * weight
    checks:
      production.dynamic_factor:
        title:
          en: Least dynamic factor, even with a justification
          ru: Наименьший коэффициент динамичности даже при обосновании
        kind: requirement
        when: given(k_dyn)
        require: k_dyn >= 1.25
    examples:
      - given: {production.stage: transport, production.weight: 42 kN}
        expect: {production.handling_load: 67.2 kN}
        how: 1.6 * 42

  - clause: "5.1.15"
    title: {en: Material model from tests, ru: Модель материала по испытаниям}
    summary:
      en: The model of the material used in design comes from tests on fibre concrete specimens.
      ru: Расчётную модель материала получают по испытаниям образцов фибробетона.

  - clause: "5.1.16"
    title: {en: Crack requirements, ru: Требования по трещиностойкости}
    summary:
      en: What is asked of cracks depends on the conditions of service and the kind of reinforcement.
      ru: Требования по трещиностойкости зависят от условий эксплуатации и вида армирования.
    encoded_in: [cracks.a_short_ult]

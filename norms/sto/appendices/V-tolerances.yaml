# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: "Appendix В: tolerances of polymer fibre", ru: "Приложение В: допустимые отклонения полимерных волокон"}

clauses:
  - clause: "В.1"
    title: {en: Tolerances of polymer fibre, ru: Допустимые отклонения полимерных волокон}
    summary:
      en: Each measured fibre, and the mean of the sample, is held against the declared size.
      ru: С заявленными размерами сравнивают каждое измеренное волокно и среднее по выборке.
    tables:
      table_V_1:
        number: "В.1"
        title: {en: Departures allowed from the declared value, ru: Допустимые отклонения от заявленного значения}
        rows: {label: property, lookup: exact}
        # The last field replaces the mean tolerance for short or fine fibres.
        fields: {each: "%", mean: "%", mean_small: mm}
        grid:
          length:       [10, 5,   1.5]
          diameter:     [10, 5,   0.015]
          aspect_ratio: [15, 7.5, -]
          density:      [10, 10,  -]
    quantities:
      delivery.lengths:
        title: {en: Measured lengths of the sampled fibres, ru: Измеренные длины волокон выборки}
        symbol: l_i
        unit: mm
        list: 1
        sign: positive
        plausible: [1, 150]
      delivery.diameters:
        title:
          en: Measured equivalent diameters of the same fibres
          ru: Измеренные эквивалентные диаметры тех же волокон
        symbol: d_{e,i}
        unit: mm
        list: 1
        sign: positive
        plausible: [0.005, 3]
      delivery.densities:
        title: {en: Measured densities of fine fibres, ru: Измеренные плотности тонких волокон}
        symbol: ρ_i
        unit: kg/m^3
        list: 1
        sign: positive
        plausible: [500, 3500]
      delivery.density_declared:
        title: {en: Declared density of the fibre, ru: Заявленная плотность волокна}
        symbol: ρ
        unit: kg/m^3
        sign: positive
        plausible: [500, 3500]
      delivery.aspect_ratios:
        title: {en: Aspect ratios of the sampled fibres, ru: Отношения длины к диаметру волокон выборки}
        symbol: λ_i
        unit: "1"
        list: 1
        value: lengths / diameters
      delivery.length_tolerance:
        title: {en: Departure allowed in the mean length, ru: Допустимое отклонение средней длины}
        symbol: Δl_f
        unit: mm
        cases:
          - {when: l_f > 30 mm, value: "table_V_1('length', 'mean') * l_f"}
          - {value: "table_V_1('length', 'mean_small')"}
      delivery.diameter_tolerance:
        title: {en: Departure allowed in the mean diameter, ru: Допустимое отклонение среднего диаметра}
        symbol: Δd_f
        unit: mm
        cases:
          - {when: d_f > 0.3 mm, value: "table_V_1('diameter', 'mean') * d_f"}
          - {value: "table_V_1('diameter', 'mean_small')"}
        reading:
          status: restored
          why:
            en: The boundary reads 30 mm, which no diameter reaches. It is 0.30 mm, where 5 % equals 0.015 mm, as 5 % of
              30 mm equals 1.5 mm for the length.
            ru: "Граница читается как 30 мм, чего диаметр не достигает. Это 0,30 мм: там 5 % равны 0,015 мм, как для
              длины 5 % от 30 мм равны 1,5 мм."
    checks:
      delivery.each_length:
        title: {en: Length of each fibre, ru: Длина каждого волокна}
        kind: requirement
        when: given(lengths) and fibre_material != 'steel'
        require: all(abs(lengths - l_f) <= table_V_1('length', 'each') * l_f)
      delivery.mean_length:
        title: {en: Mean length of the fibres, ru: Средняя длина волокон}
        kind: requirement
        when: given(lengths) and fibre_material != 'steel'
        require: abs(mean(lengths) - l_f) <= length_tolerance
      delivery.each_diameter:
        title: {en: Diameter of each fibre, ru: Диаметр каждого волокна}
        kind: requirement
        when: given(diameters) and fibre_material != 'steel'
        require: all(abs(diameters - d_f) <= table_V_1('diameter', 'each') * d_f)
      delivery.mean_diameter:
        title: {en: Mean diameter of the fibres, ru: Средний диаметр волокон}
        kind: requirement
        when: given(diameters) and fibre_material != 'steel'
        require: abs(mean(diameters) - d_f) <= diameter_tolerance
      delivery.each_aspect_ratio:
        title: {en: Aspect ratio of each fibre, ru: Отношение длины к диаметру каждого волокна}
        kind: requirement
        when: given(lengths) and given(diameters) and fibre_material != 'steel'
        require: all(abs(aspect_ratios / mix.aspect_ratio - 1) <= table_V_1('aspect_ratio', 'each'))
      delivery.mean_aspect_ratio:
        title: {en: Mean aspect ratio, ru: Среднее отношение длины к диаметру}
        kind: requirement
        when: given(lengths) and given(diameters) and fibre_material != 'steel'
        require: abs(mean(aspect_ratios) / mix.aspect_ratio - 1) <= table_V_1('aspect_ratio', 'mean')
      delivery.each_density:
        title: {en: Density of fine fibres, ru: Плотность тонких волокон}
        kind: requirement
        when: given(delivery.densities)
        require: all(abs(delivery.densities / density_declared - 1) <= table_V_1('density', 'each'))
    # The mean has the same tolerance, so it holds whenever every fibre does.
    examples:
      - given: {l_f: 30.2 mm, d_f: 0.302 mm}
        expect: {delivery.length_tolerance: 1.51 mm, delivery.diameter_tolerance: 0.0151 mm}
        how: 5 % of each

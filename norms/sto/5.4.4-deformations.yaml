# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Curvature and deflection, ru: Кривизна и прогиб}

# The РТМ's own stiffnesses need the geometry of the fibres, which this standard replaces by the diagram. So the curvatures
# come from the deformation model, and the РТМ gives the long-term strains, the integral over the span and the limit.
clauses:
  - clause: "5.4.4"
    title: {en: Deformations, ru: Деформации}
    summary:
      en: >-
        Deformations follow СП 52-104 and СП 63.13330. The deflection is checked once the length and a service moment are
        given. Give a stricter limit as deflection.f_limit. A lining's deformation needs an analysis of the ring.
      ru: >-
        Деформации определяют по СП 52-104 и СП 63.13330. Прогиб проверяется, если заданы длина и нормативный момент.
        Более строгий предел задают как deflection.f_limit. Деформации обделки определяют расчётом кольца.
    confirm: cracks.loaded and not given(deflection.f_limit) and not given(deflection.f_ult)
    quantities:
      deflection.applies:
        title: {en: The member is bent in service and its span is known, ru: Элемент известного пролёта изгибается нормативной нагрузкой}
        type: bool
        value: >-
          ((given(M_ser) and M_ser != 0) or (given(M_y_ser) and M_y_ser != 0))
          and (given(length) or given(deflection.scheme) or given(deflection.f_limit) or given(f_ult) or given(m))
      deflection.across:
        title: {en: The curvature sought is that in the horizontal plane, ru: Определяется кривизна в горизонтальной плоскости}
        type: bool
        value: "false"
      deflection.eps_b1_long:
        title: {en: Strain at which compression reaches its strength under a lasting load, ru: Деформация сжатия при достижении прочности под длительной нагрузкой}
        symbol: ε_{b1,l}
        sign: positive
        plausible: [0.0003, 0.01]
        value: max(rtm::table_5_6(humidity, 'eps_b1_red'), eps_b1)
        reading: &lasting
          status: assumed
          why: {en: "СП 52-104 and СП 63.13330 are not encoded, so the long-term strains are those of table 5.6 of the РТМ.", ru: "СП 52-104 и СП 63.13330 не внесены, поэтому длительные деформации приняты по таблице 5.6 РТМ."}
      deflection.eps_t1_long:
        title: {en: Strain at which the concrete cracks under a lasting load, ru: Деформация образования трещин под длительной нагрузкой}
        symbol: ε_{t1,l}
        sign: positive
        plausible: [0.00002, 0.002]
        value: max(rtm::table_5_6(humidity, 'eps_bt1_red'), eps_crc)
        reading: *lasting
      deflection.lasting_limits:
        title: {en: Limits of strain under a lasting load, ru: Предельные деформации при длительной нагрузке}
        type: object
        value: >-
          section.limits with (eps_b_ult = rtm::table_5_6(humidity, 'eps_b2'), eps_b_uniform = rtm::table_5_6(humidity, 'eps_b0'),
          eps_t_one_sign = if(cracks.tied, eps_t_ult, eps_t_one_sign),
          eps_t_uniform = if(cracks.tied, eps_t_ult, max(eps_t_uniform, eps_t1_long)), section.w_bound = 0)
      deflection.rho_1:
        title: {en: Curvature from the brief action of all the loads, ru: Кривизна от непродолжительного действия всей нагрузки}
        symbol: (1/r)_1
        unit: 1/mm
        sign: any
        cases:
          - when: not in_equilibrium(cracks.state)
            fail: {en: No strain plane within the limits balances the service loads., ru: Равновесие при нормативных нагрузках невозможно.}
          - {when: across, value: curvature_y_of(cracks.state)}
          - value: curvature_of(cracks.state)
      deflection.rho_2:
        title: {en: Curvature from the brief action of the long-term loads, ru: Кривизна от непродолжительного действия длительной нагрузки}
        symbol: (1/r)_2
        unit: 1/mm
        sign: any
        value: rho_1 with (cracks.M_n = cracks.M_l, cracks.M_yn = cracks.M_yl, cracks.N_n = cracks.N_l)
      deflection.rho_3:
        title: {en: Curvature from the lasting action of the long-term loads, ru: Кривизна от продолжительного действия длительной нагрузки}
        symbol: (1/r)_3
        unit: 1/mm
        sign: any
        value: >-
          rho_2 with (section.push_strain = eps_b1_long, section.pull_strains = section.pull_strains + (eps_t1_long - eps_crc),
          section.limits = lasting_limits)
      deflection.curvature:
        title: {en: Total curvature at the greatest moment, ru: Полная кривизна в сечении с наибольшим моментом}
        symbol: 1/r
        unit: 1/mm
        sign: any
        value: rho_1 - rho_2 + rho_3
        reading:
          status: assumed
          why:
            en: The codes referred to are not encoded. This is (7.39) of the РТМ with each curvature from the deformation model, and no stiffening between cracks.
            ru: Нормы, на которые дана ссылка, не внесены. Принята формула (7.39) РТМ с кривизнами по деформационной модели, без учёта работы бетона между трещинами.
      deflection.m:
        title: {en: Factor for the supports and the loading, ru: Коэффициент схемы опирания и загружения}
        symbol: m
        sign: positive
        plausible: [0.01, 1]
        value: rtm::deflection.m
      deflection.f:
        title: {en: "Deflection, positive in the sense of the service moment", ru: "Прогиб, положительный в направлении нормативного момента"}
        symbol: f
        unit: mm
        sign: any
        value: m * curvature * length^2
      deflection.f_r:
        title: {en: Resultant deflection, ru: Полный прогиб}
        symbol: f_r
        unit: mm
        cases:
          - {when: cracks.M_yn == 0 and is_symmetric(cracks.model), value: abs(f)}
          - value: sqrt(f^2 + (m * curvature with (deflection.across = true) * length^2)^2)
      deflection.f_ult:
        title: {en: Limit on the deflection, ru: Предельный прогиб}
        symbol: f_{ult}
        unit: mm
        sign: positive
        plausible: [1, 700]
        value: rtm::deflection.f_ult
        reading: {status: assumed, why: {en: "СП 52-104 is not encoded, so its close relative the РТМ is used.", ru: "СП 52-104 не внесён, поэтому применён близкий к нему РТМ."}}
    checks:
      deflection:
        title: {en: Deflection, ru: Прогиб}
        when: applies
        require: if(delta_h == 0, f_r, max(f_r, f_r with (delta_h = 0))) <= f_ult
    examples:
      - from: segment
        given: {N_ser: 0, length: 6 m, humidity: 60 %, M_ser: 110 kN*m, M_long: 80 kN*m}
        expect: {deflection.rho_1: 4.67564e-06 1/mm, deflection.rho_2: 2.36961e-06 1/mm, deflection.rho_3: 3.47476e-06 1/mm, deflection.f: 21.678 mm, deflection.f_ult: 40 mm}
        checks: {deflection: 0.541949}
        how: fibre mesh, with the corners at 0.0028 and 0.00022 when lasting; 5 / 48 * 6000^2; 6000 / 150
      - from: segment
        given: {N_ser: 0, A_s: 8Ø12, a: 45 mm, A_sc: 8Ø14, a_c: 50 mm, length: 6 m, humidity: 60 %, M_ser: -110 kN*m, M_long: -80 kN*m, deflection.f_limit: 12 mm}
        checks: {deflection: 1.8065}
        how: the same member turned over, against 12 mm
      - from: lining
        given: {N_ser: 900 kN, M_ser: 100 kN*m, N_long: 800 kN, M_long: 70 kN*m, deflection.scheme: cantilever_point}
        expect: {deflection.curvature: 5.02314e-06 1/mm}
        checks: {deflection: 0.376735}
        how: fibre mesh in dry air, 0.0034 and 0.00026; 3000^2 / 3 against 3000 / 75
      - from: lining
        given: {N_ser: 7500 kN, M_ser: 60 kN*m}
        expect: {deflection.rho_3: 3.12644e-06 1/mm}
        how: fibre mesh, near the lasting limit of compression
      - {given: {eps_b1: 0.0035, eps_t1: 0.0003}, expect: {deflection.eps_b1_long: 0.0035, deflection.eps_t1_long: 0.0003}, how: creep never stiffens}
      - {from: lining, given: {N_ser: 900 kN, M_ser: 100 kN*m}, checks: {deflection: pass}, how: whatever the axial force}
      - {from: lining, given: {M_ser: 0}, checks: {deflection: skipped}, how: no moment}
      - {from: lining, without: [length], given: {M_ser: 10 kN*m}, checks: {deflection: skipped}, how: no span}
      - {from: lining, given: {N_ser: 900 kN, M_ser: 10 kN*m, deflection.f_limit: 9 mm}, expect: {deflection.applies: true}, how: a limit asks for the check}
      - {from: lining, given: {N_ser: 900 kN, M_ser: 10 kN*m, deflection.f_ult: 9 mm}, expect: {deflection.applies: true}, how: a limit asks for the check}
      - {from: lining, given: {N_ser: 900 kN, M_ser: 10 kN*m, deflection.m: 0.1}, expect: {deflection.applies: true}, how: so does a scheme}
      - {from: lining, given: {N_ser: 0, M_ser: 80 kN*m}, checks: {deflection: fail}, how: above the characteristic capacity of about 50}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m, deflection.f: -10 mm}, checks: {deflection: 0.5}, how: either way against 3000 / 150}
      - {from: lining, given: {N_ser: 0, M_ser: 10 kN*m, deflection.f: 20 mm}, checks: {deflection: pass}, how: on the limit}
      - from: skew_column
        given: {N: 0, M: 0, M_y_ser: 10 kN*m, M_y_long: 0, eps_b1: 0.00214815}
        expect: {deflection.f_r: 0.260417 mm}
        checks: {deflection: 0.0130208}
        how: elastic; 5 / 48 * 3000^2 * 10e6 / (13500 * 500 * 400^3 / 12)
      - {from: lining, given: {N_ser: -202.5 kN, M_ser: 1 kN*m}, expect: {deflection.rho_3: 8.55967e-8 1/mm}, how: 1e6 * 0.00026 / (1.35 * 2.25e9)}
      - {from: lining, given: {N_ser: 0, residual_class: 3e, M_ser: 51 kN*m}, expect: {deflection.rho_3: 1.86877e-05 1/mm}, how: fibre mesh; wide cracks do not end the path}

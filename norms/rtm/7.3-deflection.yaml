# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Curvature and deflection, ru: Кривизна и прогибы}

clauses:
  - clause: "7.3.1"
    title: {en: Loads for the deflection, ru: Нагрузки для расчёта по деформациям}
    summary:
      en: Limits set by use or by construction apply under all the service loads, and limits set by appearance under the long-term ones.
      ru: Технологические и конструктивные пределы проверяют при полной нагрузке, эстетические — при постоянной и длительной.
    quantities:
      deflection.f_long_ult:
        title: {en: Limit set by appearance (СНиП 2.01.07), ru: Эстетический предел прогиба (СНиП 2.01.07)}
        symbol: f_{ult,l}
        unit: mm
        sign: positive
        plausible: [1, 500]
      deflection.f_long:
        title: {en: Deflection under the long-term loads, ru: Прогиб от постоянных и длительных нагрузок}
        symbol: f_l
        unit: mm
        sign: any
        # Cracks that the full load has opened stay.
        value: f with (cracks.M_n = cracks.M_l, cracks.N_n = cracks.N_l, cracks.k_an = cracks.k_an, cracked = cracked)
    checks:
      deflection.long:
        title: {en: Deflection under the long-term loads, ru: Прогиб от длительных нагрузок}
        when: given(f_long_ult) and given(M_ser)
        formula: "7.28"
        require: abs(f_long) <= f_long_ult
        reading: &limit
          status: restored
          why: {en: The inequality is lost; its legend names the deflection and its limit., ru: Неравенство утрачено; в пояснениях названы прогиб и его предел.}
    examples:
      - from: service_beam
        given: {deflection.f_long_ult: 40 mm}
        expect: {deflection.f_long: 32.4498 mm}
        checks: {deflection.long: 0.81125}
        how: "(7.39) with M = 90 kN*m and the k_an of the full load"
      - from: service_beam
        given: {N_ser: 200 kN}
        expect: {deflection.f_long: 30.2867 mm}
        checks: {deflection.long: skipped}
        how: "the same with 144 kN"
      - from: service_beam
        given: {deflection.f_long_ult: 30 mm, deflection.f_long: 30 mm}
        checks: {deflection.long: pass}
        how: "exactly at the limit"
      - from: service_beam
        given: {deflection.f_long_ult: 30 mm, deflection.f_long: -30.1 mm}
        checks: {deflection.long: fail}
        how: "a camber counts too"

  - clause: "7.3.2"
    title: {en: Deformation follows from curvature, ru: Деформации находят по кривизне}
    summary:
      en: Deflections and rotations come from the curvature by structural mechanics, counted from the state before loading and before prestress.
      ru: Прогибы и углы поворота находят по кривизне методами строительной механики и отсчитывают от состояния до нагружения и обжатия.
    encoded_in: [deflection.f, deflection.curvature]

  - clause: "7.3.3"
    title: {en: When a member counts as cracked, ru: Когда элемент считают имеющим трещины}
    quantities:
      deflection.gamma_f:
        title: {en: Load factor in the test for cracks, ru: Коэффициент надёжности по нагрузке при проверке наличия трещин}
        symbol: γ_f
        sign: positive
        plausible: [1, 2]
        value: 1.2
      deflection.cracked:
        title: {en: The curvature is that of a cracked member, ru: Кривизну определяют с учётом трещин}
        type: bool
        value: cracks.formed or cracks.opens with (cracks.M_n = gamma_f * cracks.M_n, cracks.N_n = gamma_f * cracks.N_n)
        warn:
          - when: cracked and not cracks.formed
            say:
              en: Only the load factor of 7.3.3 makes this member cracked; by 7.3.7 it is not. The stricter clause is followed. Give deflection.gamma_f = 1 for the other.
              ru: Трещины получаются только с коэффициентом нагрузки из 7.3.3; по 7.3.7 их нет. Принят более строгий пункт. Для другого задайте deflection.gamma_f = 1.
    examples:
      - from: service_slab
        given: {M_ser: 10 kN*m, cracks.M_crc: 12 kN*m}
        expect: {deflection.cracked: false}
        warns: []
        how: "1.2 * 10 is exactly M_crc"
      - from: service_slab
        given: {M_ser: 10.05 kN*m, cracks.M_crc: 12 kN*m}
        expect: {deflection.cracked: true}
        warns: [deflection.cracked]
        how: "just past it"
      - {from: service_slab, expect: {deflection.cracked: true}, warns: [], how: "cracked at the service load"}
      - {from: service_slab, without: [M_ser, M_long], given: {N_ser: -245 kN}, expect: {deflection.cracked: true}, how: "1.2 * 245 is over 292.5"}

  - clause: "7.3.4"
    title: {en: Limits from other documents, ru: Предельные деформации по другим нормам}
    summary:
      en: СНиП 2.01.07 and the product standards set the limits on deformation, often below those of 7.3.5. Give them as deflection.f_limit and deflection.f_long_ult.
      ru: Предельные деформации задают СНиП 2.01.07 и нормы на изделия, часто строже пункта 7.3.5. Укажите их как deflection.f_limit и deflection.f_long_ult.
    confirm: given(M_ser) and given(length) and not given(deflection.f_limit) and not given(deflection.f_long_ult) and not given(deflection.f_ult)
    quantities:
      deflection.f_limit:
        title: {en: Limit set by use or construction (СНиП 2.01.07), ru: Технологический или конструктивный предел прогиба (СНиП 2.01.07)}
        symbol: f_{lim}
        unit: mm
        sign: positive
        plausible: [1, 500]

  - clause: "7.3.5"
    title: {en: Limit on deflection, ru: Ограничение прогиба}
    summary:
      en: The deflection of a beam or slab is limited. To have it checked give M_ser, the length and deflection.scheme.
      ru: Прогиб балки или плиты ограничен. Для его проверки задайте M_ser, length и deflection.scheme.
    quantities:
      deflection.beam:
        title: {en: In service the member is mainly bent, ru: При эксплуатации элемент в основном изгибается}
        type: bool
        value: cracks.M_n != 0 and (cracks.N_n == 0 or cracks.M_n > abs(cracks.N_n) * h)
      deflection.applies:
        title: {en: The member is a beam or slab of known span, ru: Элемент — балка или плита с известным пролётом}
        type: bool
        value: >-
          cracks.M_n != 0
          and (given(scheme) or given(m) or given(f_limit) or (given(length) and (beam or not cracks.stretched)))
      deflection.f_span:
        title: {en: Greatest deflection in any case, ru: Наибольший прогиб во всех случаях}
        symbol: f_{max}
        unit: mm
        cases:
          - when: scheme in ['cantilever_uniform', 'cantilever_point', 'cantilever_moment']
            value: length / 75
            reading: {status: restored, why: {en: The denominator is lost; it is the usual limit for a cantilever., ru: Знаменатель утрачен; принят обычный предел для консоли.}}
          - value: length / 150
            reading: {status: restored, why: {en: The denominator is lost; it is the usual limit for a span., ru: Знаменатель утрачен; принят обычный предел для пролёта.}}
      deflection.f_ult:
        title: {en: Limit on the deflection, ru: Предельный прогиб}
        symbol: f_{ult}
        unit: mm
        sign: positive
        plausible: [1, 700]
        cases:
          - {when: given(f_limit), value: "min(f_limit, f_span)"}
          - {value: f_span}
    checks:
      deflection:
        title: {en: Deflection, ru: Прогиб}
        when: applies
        formula: "7.28"
        require: abs(f) <= f_ult
        reading: *limit
    examples:
      - {from: service_beam, expect: {deflection.f_ult: 40 mm}, checks: {deflection: 0.97823}, how: "39.1291 / (6000 / 150)"}
      - {from: service_beam, without: [deflection.scheme], given: {deflection.f: 40 mm}, checks: {deflection: pass}, how: "exactly at the limit"}
      - {from: service_beam, given: {deflection.f: -40.2 mm}, checks: {deflection: fail}, how: "a camber counts too"}
      - {from: service_beam, given: {deflection.scheme: cantilever_point}, expect: {deflection.f_ult: 80 mm}, how: "6000 / 75"}
      - {from: service_beam, given: {deflection.f_limit: 24 mm}, expect: {deflection.f_ult: 24 mm}, how: "the lesser limit"}
      - {from: service_beam, given: {deflection.f_limit: 50 mm}, expect: {deflection.f_ult: 40 mm}, how: "the lesser limit"}
      - {from: service_slab, checks: {deflection: skipped}, how: "no length"}
      - {from: service_beam, without: [deflection.scheme], given: {N_ser: 250 kN}, expect: {deflection.beam: false, deflection.applies: true}, how: "125 / 0.5"}
      - {from: service_beam, without: [deflection.scheme], given: {N_ser: -249 kN}, expect: {deflection.beam: true, deflection.applies: true}}
      - {from: service_beam, without: [deflection.scheme], given: {N_ser: -250 kN}, checks: {deflection: skipped}, how: "a tie"}
      - {from: service_slab, given: {deflection.scheme: span_point}, expect: {deflection.applies: true}}
      - {from: service_slab, given: {deflection.m: 0.1}, expect: {deflection.applies: true}}
      - {from: service_slab, given: {deflection.f_limit: 20 mm}, expect: {deflection.applies: true}}

  - clause: "7.3.6"
    title: {en: Deflection from bending, ru: Прогиб от изгиба}
    quantities:
      deflection.scheme:
        title: {en: Supports and loading, ru: Схема опирания и загружения}
        choices:
          span_uniform: {title: {en: "simple span, even load", ru: "шарнирная балка, равномерная нагрузка"}}
          span_point: {title: {en: "simple span, force at the middle", ru: "шарнирная балка, сила посередине"}}
          span_thirds: {title: {en: "simple span, forces at the third points", ru: "шарнирная балка, силы в третях пролёта"}}
          span_moment: {title: {en: "simple span, constant moment", ru: "шарнирная балка, постоянный момент"}}
          cantilever_uniform: {title: {en: "cantilever, even load", ru: "консоль, равномерная нагрузка"}}
          cantilever_point: {title: {en: "cantilever, force at the tip", ru: "консоль, сила на конце"}}
          cantilever_moment: {title: {en: "cantilever, constant moment", ru: "консоль, постоянный момент"}}
        default: "'span_uniform'"
      deflection.m:
        title: {en: Mohr's integral over the curvature at the greatest moment and the span squared, ru: "Интеграл Мора, отнесённый к наибольшей кривизне и квадрату пролёта"}
        symbol: m
        sign: positive
        plausible: [0.01, 1]
        formula: "7.29"
        cases:
          - when: not given(scheme)
            value: 5 / 48
            reading:
              status: assumed
              why:
                en: No deflection.scheme is given, so the member is taken as a simple span under an even load. A cantilever deflects more.
                ru: Схема deflection.scheme не задана, поэтому принята шарнирная балка под равномерной нагрузкой. Прогиб консоли больше.
          - when: scheme == 'span_uniform'
            value: 5 / 48
            reading: &integral
              status: restored
              why:
                en: The integral is garbled and no values of m are listed; this is (83) of СНиП 2.03.03-85 with the curvature in proportion to the moment.
                ru: Интеграл искажён, значений m нет; это формула (83) СНиП 2.03.03-85 при кривизне, пропорциональной моменту.
          - {when: scheme == 'span_point', value: 1 / 12, reading: *integral}
          - {when: scheme == 'span_thirds', value: 23 / 216, reading: *integral}
          - {when: scheme == 'span_moment', value: 1 / 8, reading: *integral}
          - {when: scheme == 'cantilever_uniform', value: 1 / 4, reading: *integral}
          - {when: scheme == 'cantilever_point', value: 1 / 3, reading: *integral}
          - {value: 1 / 2, reading: *integral}
      deflection.f:
        title: {en: "Deflection, positive in the sense of the service moment", ru: "Прогиб, положительный по направлению нормативного момента"}
        symbol: f
        unit: mm
        sign: any
        formula: "7.30"
        value: m * curvature * length^2
        reading: {status: restored, why: {en: Only l² survives; the rest is (84) of СНиП 2.03.03-85., ru: Уцелел только l²; остальное принято по формуле (84) СНиП 2.03.03-85.}}
        warn:
          - when: length < 10 * h
            say:
              en: This is the deflection from bending alone. In a member shorter than ten depths, shear adds to it (7.3.5).
              ru: Это прогиб только от изгиба. В элементе короче десяти высот к нему добавляется прогиб от сдвига (п. 7.3.5).
    examples:
      - {from: service_beam, expect: {deflection.f: 39.1291 mm}, how: "5 / 48 * 6000^2 times the curvature under 7.3.7"}
      - {from: service_beam, without: [deflection.scheme], expect: {deflection.m: 0.104167}, how: "5 q l^4 / 384 over q l^4 / 8"}
      - {from: service_beam, given: {deflection.scheme: span_point}, expect: {deflection.m: 0.0833333}, how: "Mohr's integral, summed numerically"}
      - {from: service_beam, given: {deflection.scheme: span_thirds}, expect: {deflection.m: 0.106481}, how: "Mohr's integral, summed numerically"}
      - {from: service_beam, given: {deflection.scheme: span_moment}, expect: {deflection.m: 0.125}, how: "Mohr's integral, summed numerically"}
      - {from: service_beam, given: {deflection.scheme: cantilever_uniform}, expect: {deflection.m: 0.25}, how: "Mohr's integral, summed numerically"}
      - from: service_beam
        given: {deflection.scheme: cantilever_point}
        expect: {deflection.m: 0.333333}
        how: "Mohr's integral, summed numerically"
      - {from: service_beam, given: {deflection.scheme: cantilever_moment}, expect: {deflection.m: 0.5}, how: "Mohr's integral, summed numerically"}
      - {from: service_beam, given: {length: 4.99 m, deflection.curvature: 1e-5}, ask: [deflection.f], warns: [deflection.f]}
      - {from: service_beam, given: {length: 5 m, deflection.curvature: 1e-5, deflection.m: 0.1}, ask: [deflection.f], warns: []}

  - clause: "7.3.7"
    title: {en: Curvature, ru: Кривизна}
    quantities:
      deflection.curvature:
        title: {en: Total curvature at the greatest moment, ru: Полная кривизна в сечении с наибольшим моментом}
        symbol: ρ_{tot}
        unit: 1/mm
        sign: any
        cases:
          - {when: not cracked, label: {en: no cracks, ru: без трещин}, value: rho_solid}
          - {when: rho_cracked >= rho_solid, label: {en: with cracks, ru: с трещинами}, value: rho_cracked}
          - value: rho_solid
            reading:
              status: assumed
              why:
                en: (7.39) ignores the creep coefficient and here gives less than (7.31). Cracks cannot stiffen a member, so the greater is taken.
                ru: Формула (7.39) не учитывает коэффициент ползучести и здесь даёт меньше (7.31). Трещины не повышают жёсткость, поэтому принято большее.
    examples:
      - {from: service_beam, expect: {deflection.curvature: 1.04344e-05 1/mm}, how: "(7.39) on section properties from thin strips"}
      - {from: service_slab, given: {M_ser: 10 kN*m}, expect: {deflection.curvature: 1.98053e-06 1/mm}, how: "(4 + 6 * 2.1) kN*m / B_f1"}
      - from: service_beam
        given: {deflection.rho_cracked: 2e-6 1/mm, deflection.rho_solid: 2.01e-6 1/mm}
        expect: {deflection.curvature: 2.01e-6 1/mm}
        how: "the greater of the two"

  - clause: "7.3.8"
    title: {en: Curvature without cracks, ru: Кривизна на участках без трещин}
    summary:
      en: >-
        The curvatures of the short-term and long-term loads are added, and the camber is taken off. As printed, the long-term one is multiplied by φ_b,cr,
        not by the 1 + φ_b,cr of clause 5.1.13, so it may be understated.
      ru: >-
        Кривизны от кратковременной и длительной нагрузок складывают и вычитают выгиб. Длительную норма умножает на φ_b,cr,
        а не на 1 + φ_b,cr, как в пункте 5.1.13, поэтому она может быть занижена.
    quantities:
      deflection.B_f1:
        title: {en: Stiffness without cracks, ru: Жёсткость без трещин}
        symbol: B_{f1}
        unit: kN*m^2
        formula: "7.34"
        value: 0.85 * E_b * cracks.I_1
        reading: {status: restored, why: {en: Only the 0.85 is legible; the rest is (62) of СНиП 2.03.03-85., ru: "Читается только 0,85; остальное принято по формуле (62) СНиП 2.03.03-85."}}
      deflection.rho_1:
        title: {en: Curvature from the short-term loads, ru: Кривизна от кратковременных нагрузок}
        symbol: ρ_1
        unit: 1/mm
        formula: "7.32"
        value: k_elastic * (cracks.M_n - cracks.M_l) / B_f1
      deflection.rho_2:
        title: {en: Curvature from the long-term loads, ru: Кривизна от постоянных и длительных нагрузок}
        symbol: ρ_2
        unit: 1/mm
        formula: "7.33"
        value: k_elastic * cracks.M_l * phi_b_cr / B_f1
        reading: {status: restored, why: {en: The denominator is lost; it is that of (7.32)., ru: Знаменатель утрачен; он тот же что в (7.32).}}
      deflection.rho_3:
        title: {en: Camber from the prestress, ru: Кривизна выгиба от обжатия}
        symbol: ρ_3
        unit: 1/mm
        sign: any
        formula: "7.35"
        value: k_elastic * prestress.P * prestress.e_0p / B_f1
      deflection.eps_b:
        title: {en: Shrinkage and creep strain at the bottom face, ru: Деформация усадки и ползучести на нижней грани}
        symbol: ε_b
        formula: "7.37"
        value: (prestress.loss_5 + prestress.loss_6 with (prestress.y = reduced.y_t)) / E_sp
        reading: &strain
          status: restored
          why: {en: The formula is lost; it is (70) and (71) of СНиП 2.03.03-85 with the tendons' modulus., ru: Формула утрачена; она принята по (70) и (71) СНиП 2.03.03-85 с модулем напрягаемой арматуры.}
      deflection.eps_bc:
        title: {en: Shrinkage and creep strain at the top face, ru: Деформация усадки и ползучести на верхней грани}
        symbol: ε'_b
        formula: "7.38"
        value: (prestress.loss_5 + prestress.loss_6 with (prestress.y = reduced.y_t - h, prestress.mu_sp = A_spc / section.A)) / E_sp
        reading: *strain
      deflection.rho_4:
        title: {en: Camber from shrinkage and creep under the prestress, ru: Кривизна выгиба от усадки и ползучести при обжатии}
        symbol: ρ_4
        unit: 1/mm
        sign: any
        cases:
          - when: section.prestressed
            formula: "7.36"
            value: k_creep * (eps_b - eps_bc) / h
            reading: {status: restored, why: {en: The numerator is lost; it is that of (69) in СНиП 2.03.03-85., ru: Числитель утрачен; он принят по формуле (69) СНиП 2.03.03-85.}}
          - {value: 0}
      deflection.camber:
        title: {en: Whole curvature of the camber, ru: Полная кривизна выгиба}
        symbol: ρ_{3+4}
        unit: 1/mm
        sign: any
        cases:
          - {when: not section.prestressed, value: 0}
          - when: abs(rho_3 + rho_4) >= abs(prestress.P * prestress.e_0p * phi_b_cr / B_f1)
            value: rho_3 + rho_4
          - value: prestress.P * prestress.e_0p * phi_b_cr / B_f1
            reading: {status: restored, why: {en: The creep factor of the lower limit is garbled; it is that of (7.33)., ru: Коэффициент ползучести в нижнем пределе искажён; он принят как в (7.33).}}
      deflection.rho_solid:
        title: {en: Total curvature without cracks, ru: Полная кривизна без трещин}
        symbol: ρ_{tot,1}
        unit: 1/mm
        sign: any
        formula: "7.31"
        value: rho_1 + rho_2 - camber
        reading:
          status: restored
          why:
            en: The formula is lost and its sentence has dropped a "not"; both are as in clause 4.10 of СНиП 2.03.03-85.
            ru: Формула утрачена, а в тексте пропущено «не»; то и другое принято по пункту 4.10 СНиП 2.03.03-85.
    examples:
      - from: service_beam
        expect: {deflection.B_f1: 85964.1 kN*m^2, deflection.rho_1: 4.07147e-07 1/mm, deflection.rho_2: 2.19859e-06 1/mm,
                 deflection.rho_solid: 2.60574e-06 1/mm}
        how: "0.85 * 34500 * I_1 from thin strips; 35 and 90 * 2.1 kN*m over it"
      - from: service_prestressed
        given: {prestress.P_1: 500 kN, reduced.A: 128000 mm^2, reduced.I: 2.7e9 mm^4, reduced.y_t: 248 mm, reduced.alpha_p: 5.4,
                prestress.e_0p1: 30 mm}
        expect: {deflection.rho_3: 4.92182e-07 1/mm, deflection.rho_4: 2.07466e-07 1/mm, deflection.camber: 1.03358e-06 1/mm,
                 deflection.rho_solid: 2.7702e-06 1/mm, deflection.eps_b: 0.000407592, deflection.eps_bc: 0.000303859}
        how: "(5.13) and (5.14) at each face; the lower limit on the camber governs"
      - from: service_prestressed
        given: {deflection.eps_b: 0.0007, deflection.eps_bc: 0.0002, deflection.initial_cracks: false}
        expect: {deflection.rho_4: 1e-06 1/mm, deflection.camber: 1.49218e-06 1/mm, deflection.rho_solid: 2.3116e-06 1/mm}
        how: "0.0005 / 500 puts the sum over its lower limit"
      - from: service_prestressed
        given: {deflection.initial_cracks: false, deflection.rho_4: 5.38693e-07 1/mm}
        expect: {deflection.camber: 1.03358e-06 1/mm}
        how: "on either side of the lower limit"
      - from: service_prestressed
        given: {deflection.initial_cracks: false, deflection.rho_4: 5.44107e-07 1/mm}
        expect: {deflection.camber: 1.03629e-06 1/mm}
        how: "on either side of the lower limit"
      - from: service_prestressed
        given: {prestress.e_0p: -90 mm, deflection.initial_cracks: false, deflection.rho_4: -1e-7 1/mm}
        expect: {deflection.camber: -1.03358e-06 1/mm}
        how: "tendons at the top bend the member down"

  - clause: "7.3.9"
    title: {en: Initial cracks in the compressed zone, ru: Начальные трещины в сжатой зоне}
    quantities:
      deflection.initial_cracks:
        title: {en: The top face has cracked before service, ru: На верхней грани есть начальные трещины}
        type: bool
        cases:
          - {when: not section.prestressed, value: "false"}
          - value: prestress.sigma_bp with (prestress.y = reduced.y_t - h) < -R_bt_ser
            reading:
              status: assumed
              why:
                en: The norm gives no test; the face is taken as cracked where its elastic tension at transfer exceeds R_bt,ser.
                ru: Критерия в нормах нет; трещины приняты там, где упругое растяжение грани при обжатии превышает R_bt,ser.
      deflection.k_elastic:
        title: {en: "Factor on ρ_1, ρ_2 and ρ_3", ru: "Множитель к ρ_1, ρ_2 и ρ_3"}
        symbol: k_{1-3}
        value: if(initial_cracks, 1.15, 1)
      deflection.k_creep:
        title: {en: Factor on ρ_4, ru: Множитель к ρ_4}
        symbol: k_4
        value: if(initial_cracks, 1.25, 1)
    examples:
      - from: service_prestressed
        given: {deflection.eps_b: 0.0007, deflection.eps_bc: 0.0002, deflection.initial_cracks: true}
        expect: {deflection.rho_1: 5.59022e-07 1/mm, deflection.rho_2: 3.81532e-06 1/mm, deflection.rho_3: 5.66009e-07 1/mm,
                 deflection.rho_4: 1.25e-06 1/mm}
        how: "1.15 and 1.25 times the values under 7.3.8"
      - from: service_prestressed
        given: {prestress.P_1: 500 kN, reduced.A: 128000 mm^2, reduced.I: 2.7e9 mm^4, reduced.y_t: 248 mm, reduced.alpha_p: 5.4,
                prestress.e_0p1: 125.24 mm}
        expect: {deflection.initial_cracks: false}
        how: "the top face reaches -1.95 MPa at 125.49 mm"
      - from: service_prestressed
        given: {prestress.P_1: 500 kN, reduced.A: 128000 mm^2, reduced.I: 2.7e9 mm^4, reduced.y_t: 248 mm, reduced.alpha_p: 5.4,
                prestress.e_0p1: 125.74 mm}
        expect: {deflection.initial_cracks: true}
        how: "the top face reaches -1.95 MPa at 125.49 mm"

  - clause: "7.3.10"
    title: {en: Curvature with cracks, ru: Кривизна на участках с трещинами}
    quantities:
      deflection.rho_cracked:
        title: {en: Total curvature with cracks, ru: Полная кривизна с трещинами}
        symbol: ρ_{tot,2}
        unit: 1/mm
        sign: any
        cases:
          - when: cracks.N_tot < 0 and -cracks.N_tot * cracks.S_0 > cracks.M_0 * cracks.A_0
            refuse:
              en: The tension passes on the far side of the steel's centroid and bends the member against M_ser, which (7.39) cannot show. Leave deflection.scheme out.
              ru: Растягивающая сила проходит по другую сторону от центра тяжести арматуры и изгибает элемент против M_ser, чего (7.39) не учитывает. Не задавайте deflection.scheme.
          - when: shape == 'ring'
            value: rho_5 - rho_6 + rho_7
            reading:
              status: assumed
              why:
                en: (7.39) is given for rectangles, tees and I-sections. Its terms need only the section's second moments, so it is applied to a ring.
                ru: Формула (7.39) дана для прямоугольных, тавровых и двутавровых сечений. В неё входят только моменты инерции, поэтому она применена и к кольцу.
          - formula: "7.39"
            value: rho_5 - rho_6 + rho_7 - rho_4
            reading: {status: restored, why: {en: The formula is lost; the legend lists the terms of (72) in СНиП 2.03.03-85., ru: Формула утрачена; в пояснениях перечислены слагаемые формулы (72) СНиП 2.03.03-85.}}
    examples:
      - from: service_beam
        expect: {deflection.rho_6: 4.58007e-06 1/mm, deflection.B_f3_lasting: 8733.48 kN*m^2, deflection.rho_7: 1.03052e-05 1/mm,
                 deflection.rho_cracked: 1.04344e-05 1/mm}
        how: "(7.40)-(7.44) on I_f1 from thin strips"
      - from: service_prestressed
        given: {deflection.eps_b: 0.0007, deflection.eps_bc: 0.0002, deflection.initial_cracks: false}
        expect: {deflection.rho_cracked: 1.53737e-05 1/mm}
        how: "the same, less 0.0005 / 500"
      - {from: service_pipe, expect: {deflection.curvature: 3.64685e-06 1/mm}, how: "(7.40)-(7.44) on I_1 and I_f1 from thin strips"}
      - {from: service_beam, without: [M_long], given: {N_ser: -400 kN, M_ser: 39.814 kN*m, cracks.beta: 1}, ask: [deflection.curvature], refused: "far side"}
      - from: service_beam
        without: [M_long]
        given: {N_ser: -400 kN, M_ser: 40.214 kN*m, cracks.beta: 1, deflection.rho_5: 3e-6 1/mm, deflection.rho_6: 2e-6 1/mm, deflection.rho_7: 5e-6 1/mm}
        expect: {deflection.rho_cracked: 6e-6 1/mm}
        how: "3 - 2 + 5; the force meets the steel's centroid at 40.014 kN*m"

  - clause: "7.3.11"
    title: {en: Brief action of all the loads, ru: Непродолжительное действие всей нагрузки}
    quantities:
      deflection.B_f3:
        title: {en: Stiffness with cracks under a brief load, ru: Жёсткость с трещинами при кратковременной нагрузке}
        symbol: B_{f3}
        unit: kN*m^2
        formula: "7.41"
        value: 0.9 * E_f * cracks.I_f1 / 1.3
      deflection.B_f3_long:
        title: {en: Stiffness with cracks under a lasting load, ru: Жёсткость с трещинами при длительной нагрузке}
        symbol: B_{f3,l}
        unit: kN*m^2
        formula: "7.42"
        value: 0.5 * E_f * cracks.I_f1 / 1.3
        reading: {status: restored, why: {en: The end of the numerator is garbled; it is taken as in (7.41)., ru: Конец числителя искажён; он принят как в (7.41).}}
      deflection.M_solid:
        title: {en: Part of the moment carried before cracking, ru: Часть момента до образования трещин}
        symbol: M_{crc}
        unit: kN*m
        cases:
          - {when: 0 <= cracks.M_crc <= cracks.M_n, value: cracks.M_crc}
          - value: clamp(cracks.M_crc, 0, cracks.M_n)
            reading:
              status: assumed
              why:
                en: "The norm writes M_crc. It is held between zero and the moment, which an axial force or a prestress may pass."
                ru: "В нормах стоит M_crc. Он ограничен нулём и самим моментом, за которые его могут вывести продольная сила и обжатие."
      deflection.rho_5:
        title: {en: Curvature from the brief action of all the loads, ru: Кривизна от непродолжительного действия всей нагрузки}
        symbol: ρ_5
        unit: 1/mm
        formula: "7.40"
        value: M_solid / B_f1 + (cracks.M_n - M_solid) / B_f3
    examples:
      - from: service_beam
        expect: {deflection.B_f3: 19650.3 kN*m^2, deflection.B_f3_long: 10916.9 kN*m^2, deflection.rho_5: 4.70933e-06 1/mm}
        how: "I_1 and I_f1 from thin strips"
      - {from: service_slab, given: {M_ser: 12 kN*m}, expect: {deflection.rho_5: 1.43171e-06 1/mm}, how: "under M_crc, so 12 kN*m / B_f1"}
      - {from: service_slab, given: {N_ser: -400 kN}, expect: {deflection.rho_5: 7.94772e-05 1/mm}, how: "M_crc is negative, so 15 kN*m / B_f3"}

  - clause: "7.3.12"
    title: {en: Brief action of the long-term loads, ru: Непродолжительное действие длительных нагрузок}
    quantities:
      deflection.rho_6:
        title: {en: Curvature from the brief action of the long-term loads, ru: Кривизна от непродолжительного действия длительных нагрузок}
        symbol: ρ_6
        unit: 1/mm
        formula: "7.42"   # the norm uses this number twice
        value: cracks.M_l / B_f3

  - clause: "7.3.13"
    title: {en: Lasting action of the long-term loads, ru: Продолжительное действие длительных нагрузок}
    quantities:
      deflection.B_f3_lasting:
        title: {en: Reduced stiffness under a lasting load, ru: Сниженная жёсткость при продолжительной нагрузке}
        symbol: B'_{f3}
        unit: kN*m^2
        formula: "7.44"
        value: 0.8 * B_f3_long
      deflection.rho_7:
        title: {en: Curvature from the lasting action of the long-term loads, ru: Кривизна от продолжительного действия длительных нагрузок}
        symbol: ρ_7
        unit: 1/mm
        formula: "7.43"
        value: cracks.M_l / B_f3_lasting
        reading: {status: restored, why: {en: The fraction is garbled; it is (81) of СНиП 2.03.03-85., ru: Дробь искажена; она принята по формуле (81) СНиП 2.03.03-85.}}
      cracks.A_ov:
        title: {en: Area of the stretched overhangs, ru: Площадь уширений растянутой зоны}
        symbol: A_{ov}
        unit: mm^2
        value: over_t * t_ft
      cracks.S_b:
        title: {en: "First moment of the reduced section about the bottom face, without those overhangs", ru: Статический момент приведённого сечения без растянутых свесов относительно нижней грани}
        symbol: S_b
        unit: mm^3
        value: (section.A + A_steel) * (h - z_1) - A_ov * t_ft / 2
      cracks.x_web:
        title: {en: "Depth of the compressed zone as cracks form, if the axis crosses the web", ru: Высота сжатой зоны при образовании трещин и нулевой линии в ребре}
        symbol: x
        unit: mm
        formula: "7.45"
        value: h - S_b / (section.A + A_steel - A_ov + 0.5 * A_ov)
        reading:
          status: restored
          why:
            en: The fraction is garbled. With the terms of its legend it is the root of (7.9) for an axis in the web, and it is used there.
            ru: Дробь искажена. С величинами из пояснений она даёт корень уравнения (7.9) при нулевой линии в ребре, где и применяется.
    examples:
      - {from: service_girder, expect: {cracks.x_web: 142.805 mm, cracks.A_ov: 7500 mm^2}, how: "the root of (7.9) by bisection over thin strips"}

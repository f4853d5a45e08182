# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Strength of inclined sections, ru: Прочность наклонных сечений}

samples:
  shear_web:
    given: {shape: rect, b: 220 mm, h: 480 mm, shear.R_fbt: 2.3 MPa}

clauses:
  - clause: "6.4.1"
    title: {en: The model of inclined sections, ru: Модель наклонных сечений}
    summary:
      en: A member under shear must hold in three ways, which are the strut between inclined cracks, the force across a crack and the moment about its tip.
      ru: При действии поперечной силы проверяют сжатую полосу между трещинами, а также наклонное сечение на силу и на момент.
    encoded_in: [shear.strut, shear, shear.moment]
    quantities:
      shear.b_w:
        title: {en: Width that resists shear, ru: "Ширина сечения, воспринимающего поперечную силу"}
        symbol: b
        unit: mm
        sign: positive
        cases:
          - when: shape == 'ring'
            label: {en: half the area of the ring over its depth, ru: "половина площади кольца, делённая на высоту"}
            value: section.A / (2 * h)
            reading:
              status: assumed
              why:
                en: Section 6.4 has no rule for a ring. Its greatest shear stress is 2Q/A, so half its area is taken as the web, with no help from the compressed zone or from hoops.
                ru: В разделе 6.4 нет расчёта кольца. Наибольшее касательное напряжение в нём равно 2Q/A, поэтому за ребро принята половина площади, без учёта сжатой зоны и хомутов.
          - value: b
    examples:
      - {from: shear_web, expect: {shear.b_w: 220 mm}, how: "the width of the web"}
      - {given: {shape: ring, r_i: 300 mm, r_e: 380 mm}, expect: {shear.b_w: 112.436 mm}, how: "pi * (380^2 - 300^2) / (2 * 760)"}

  - clause: "6.4.2"
    title: {en: The strut between inclined cracks, ru: Полоса между наклонными сечениями}
    quantities:
      shear.h_w:
        title: {en: Depth of the web between the flanges, ru: Высота стенки между полками}
        symbol: h_w
        unit: mm
        cases:
          - {when: section.flanged, value: section.t_w}
          - {value: h}
      shear.k_nw:
        title: {en: Orientation factor of the fibres that cross the web, ru: "Коэффициент ориентации фибр, работающих поперёк ребра"}
        symbol: k_{nw}
        value: k_n
      R_fb_w:
        title: {en: "Compressive resistance of the web, or of a section with no flanges", ru: Сопротивление сжатию для ребра или сечения без полок}
        symbol: R_{fb,w}
        unit: MPa
        value: R_fb
      shear.R_fb:
        title: {en: Compressive resistance of the strut, ru: Сопротивление сталефибробетона наклонной полосы сжатию}
        symbol: R_{fb}
        unit: MPa
        sign: positive
        value: R_fb_w
      shear.phi_b1:
        title: {en: Factor for the strength of the matrix, ru: "Коэффициент, учитывающий прочность бетона-матрицы"}
        symbol: φ_{b1}
        sign: positive
        formula: "6.65"
        value: 1 - 0.01 * R_b
        empirical: {R_b: MPa}
        reading:
          status: restored
          why: {en: The factor is smudged; 0.01 is that of the same formula (46) in СНиП 2.03.03-85., ru: "Множитель не читается; 0,01 взято из такой же формулы (46) СНиП 2.03.03-85."}
      shear.mu_faw:
        title: {en: Fibre ratio across the web, ru: Коэффициент фибрового армирования поперёк ребра}
        symbol: μ_{faw}
        formula: "6.67"
        value: mu_fv * k_nw^2
        reading:
          status: restored
          why: {en: "The right side is lost; it is (6.12) with the web's factor, which the text names.", ru: "Правая часть утрачена; это формула (6.12) с коэффициентом ребра, названным в тексте."}
      shear.phi_w1:
        title: {en: Factor for the fibres that tie the strut, ru: "Коэффициент, учитывающий поперечное армирование фибрами"}
        symbol: φ_{w1}
        formula: "6.66"
        value: min(1 + 5 * E_f / E_b * mu_faw, 1.3)
        reading:
          status: unconfirmed
          why:
            en: The formula is lost and its factor 5 is recalled. The text puts the limit of 1.3 on (6.64), which is a force; it can only belong here.
            ru: Формула утрачена, множитель 5 взят по памяти. Предел 1,3 отнесён в тексте к силе по (6.64), хотя может относиться только к этому коэффициенту.
      shear.Q_strut:
        title: {en: Shear force that crushes the strut, ru: Предельная поперечная сила по сжатой полосе}
        symbol: Q_{ult,strut}
        unit: kN
        formula: "6.64"
        value: 0.3 * phi_w1 * phi_b1 * shear.R_fb * b_w * h_w
        reading:
          status: restored
          why: {en: "The subscripts are smudged; the depth is that of the web, as in (44) of СНиП 2.03.03-85.", ru: "Индексы читаются плохо; принята высота стенки, как в формуле (44) СНиП 2.03.03-85."}
    checks:
      shear.strut:
        title: {en: Strut between inclined cracks, ru: Полоса между наклонными сечениями}
        when: given(Q) and Q != 0
        formula: "6.64"
        require: abs(Q) <= Q_strut
    examples:
      - given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 250 mm, h: 500 mm, k_n: 0.449, Q: -300 kN}
        expect: {shear.k_nw: 0.449, shear.R_fb: 25.5295 MPa, shear.phi_b1: 0.805, shear.mu_faw: 0.00201601, shear.phi_w1: 1.05551, shear.Q_strut: 813.453 kN}
        checks: {shear.strut: 0.368798}
        how: "0.3 * (1 + 5 * 190000 / 34500 * 0.01 * 0.449^2) * (1 - 0.195) * R_fb * 250 * 500, with R_fb from (6.8)"
      - given: {E_f: 190000 MPa, E_b: 24000 MPa, shear.mu_faw: 0.008}
        expect: {shear.phi_w1: 1.3}
        how: "1 + 5 * 7.917 * 0.008 = 1.317, held to 1.3"
      - given: {shear.phi_w1: 1.1, shear.phi_b1: 0.8, shear.R_fb: 25 MPa, shape: i_section, b: 100 mm, h: 600 mm, b_fc: 400 mm, t_fc: 60 mm, b_ft: 300 mm, t_ft: 40 mm}
        expect: {shear.Q_strut: 330 kN}
        how: "0.3 * 1.1 * 0.8 * 25 * 100 * (600 - 60 - 40)"
      - {given: {shear.Q_strut: 330 kN, Q: 330 kN}, checks: {shear.strut: pass}}
      - {given: {shear.Q_strut: 330 kN, Q: 331 kN}, checks: {shear.strut: fail}}
      - {from: shear_web, given: {Q: 0 kN}, checks: {shear.strut: skipped, shear: skipped}}

  - clause: "6.4.3"
    title: {en: Shear on an inclined section with fibres alone, ru: Наклонное сечение при фибровом армировании}
    quantities:
      R_fbt_nw:
        title: {en: Tensile resistance of the web across its axis, ru: Сопротивление ребра растяжению поперёк оси}
        symbol: R_{fbt,nw}
        unit: MPa
        value: R_fbt with (k_or = shear.k_nw)
        warn:
          - when: given(R_fbt)
            say:
              en: The given R_fbt stands for the resistance across the web too, where fewer fibres lie. Give shear.R_fbt if it is lower.
              ru: Заданное R_fbt принято и поперёк ребра, где фибр меньше. Если сопротивление там ниже, задайте shear.R_fbt.
      shear.R_fbt:
        title: {en: Tensile resistance across an inclined crack, ru: Сопротивление сталефибробетона растяжению в наклонном сечении}
        symbol: R_{fbt}
        unit: MPa
        sign: positive
        value: R_fbt_nw
      shear.beta:
        title: {en: Slope of the web to the vertical, ru: Угол наклона стенки к вертикали}
        symbol: β
        unit: deg
        default: 0   # an upright web resists least
        valid:
          - require: beta < 90 deg
            say: {en: A web must slope at less than 90° to the vertical., ru: Угол наклона стенки к вертикали должен быть меньше 90°.}
      shear.a_q:
        title: {en: "Projection of the crack, which runs at 45°", ru: Проекция наклонной трещины под углом 45°}
        symbol: a_q
        unit: mm
        sign: positive
        value: h
      shear.phi_n:
        title: {en: Share of the tensile resistance that axial tension leaves, ru: "Доля сопротивления растяжению, не занятая продольной силой"}
        symbol: φ_n
        cases:
          - when: given(N) and N < 0
            label: {en: axial tension, ru: продольное растяжение}
            value: max(1 - abs(N) / (shear.R_fbt * section.A), 0)
            reading:
              status: assumed
              why:
                en: The norm has no rule for shear with tension. The mean tensile stress is taken off the resistance, with no help from the bars.
                ru: Норма не даёт расчёта на поперечную силу при растяжении. Среднее растягивающее напряжение вычтено из сопротивления без учёта стержней.
          - value: 1
      shear.Q_fb:
        title: {en: Shear carried by the compressed zone, ru: "Поперечная сила, воспринимаемая сжатой зоной"}
        symbol: Q_{fb}
        unit: kN
        cases:
          - when: shape == 'ring'
            label: {en: not counted in a ring, ru: в кольце не учитывается}
            value: 0
          - when: axial.stretched
            label: {en: (6.69) holds only in bending and compression, ru: формула (6.69) дана только для изгиба и сжатия}
            value: >-
              0.75 * shear.R_fbt * b_w * h^2 / (a_q * sin(90 deg - beta))
              * max(1 - 4 * (abs(N) - axial.negligible) / (shear.R_fbt * section.A), 0)
            reading:
              status: assumed
              why:
                en: The compressed zone fades as tension grows. Its share is taken to be gone when the mean stress reaches a quarter of R_fbt.
                ru: С ростом растяжения сжатая зона исчезает. Её вклад принят нулевым, когда среднее напряжение достигает четверти R_fbt.
          - formula: "6.69"
            value: 0.75 * shear.R_fbt * b_w * h^2 / (a_q * sin(90 deg - beta))
      shear.q_fb:
        title: {en: Force in the fibres per unit length, ru: Усилие в фибрах на единицу длины элемента}
        symbol: q_{fb}
        unit: kN/m
        formula: "6.71"
        value: phi_n * shear.R_fbt * b_w / sin(90 deg - beta)
        reading:
          status: restored
          why: {en: "The subscript of R is smudged; the force is tensile, so it is R_fbt.", ru: "Индекс при R не читается; усилие растягивающее, поэтому это R_fbt."}
      shear.Q_fbt:
        title: {en: Shear carried by the stretched zone, ru: "Поперечная сила, воспринимаемая растянутой зоной"}
        symbol: Q_{fbt}
        unit: kN
        formula: "6.70"
        value: q_fb * a_q
      shear.Q_ult:
        title: {en: Shear resistance of an inclined section, ru: Предельная поперечная сила в наклонном сечении}
        symbol: Q_{ult}
        unit: kN
        cases:
          - when: A_sw == 0
            label: {en: no stirrups, ru: без хомутов}
            formula: "6.68"
            value: Q_fb + Q_fbt
          - label: {en: with stirrups, ru: с хомутами}
            clause: "6.4.4"
            formula: "6.72"
            value: Q_fb + Q_fbt + Q_sw
    checks:
      shear:
        title: {en: Shear on an inclined section, ru: Наклонное сечение на действие поперечной силы}
        when: given(Q) and Q != 0
        covers: [Q]
        require: abs(Q) <= Q_ult
    examples:
      - given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 250 mm, h: 250 mm}
        expect: {shear.k_nw: 0.458, shear.R_fbt: 2.38971 MPa, shear.Q_ult: 261.375 kN}
        how: "table 6.2 at 5 by 5 gives 0.458, which stands for k_or in (6.5); 1.75 * R_fbt * 250 * 250"
      - {given: {R_fbt: 2.4 MPa}, expect: {shear.R_fbt: 2.4 MPa}, warns: [R_fbt_nw], how: "a given resistance is used as it is"}
      - from: shear_web
        given: {Q: -300 kN}
        expect: {shear.a_q: 480 mm, shear.phi_n: 1, shear.Q_fb: 182.16 kN, shear.q_fb: 506 kN/m, shear.Q_fbt: 242.88 kN, shear.Q_ult: 425.04 kN}
        checks: {shear: 0.705816}
        how: "0.75 and 1 times 2.3 * 220 * 480"
      - from: shear_web
        given: {shear.beta: 25 deg, shear.a_q: 600 mm}
        expect: {shear.Q_fb: 160.793 kN, shear.Q_fbt: 334.986 kN}
        how: "0.75 * 2.3 * 220 * 480^2 / (600 * cos 25°); 2.3 * 220 * 600 / cos 25°"
      - {from: shear_web, given: {shear.beta: 89.5 deg}, expect: {shear.q_fb: 57984.1 kN/m}, how: "506 / cos 89.5°"}
      - {from: shear_web, given: {shear.beta: 90 deg}, ask: [shear.Q_ult], refused: "90"}
      - {from: shear_web, given: {N: 0 kN}, expect: {shear.Q_ult: 425.04 kN}, how: "no tension, no reduction"}
      - {from: shear_web, given: {N: 500 kN}, expect: {shear.Q_ult: 425.04 kN}, how: "compression is given no credit"}
      - from: shear_web
        given: {N: -60 kN}
        expect: {shear.phi_n: 0.752964, shear.Q_fb: 18 kN, shear.Q_ult: 200.88 kN}
        how: "2.3 * 220 * 480 - 60000, and 0.75 * (242.88 - 4 * 54.72) from the compressed zone"
      - from: shear_web
        given: {N: -400 kN, Q: 10 kN}
        expect: {shear.phi_n: 0, shear.Q_ult: 0 kN}
        checks: {shear: fail}
        how: "the tension alone exceeds 242.9 kN"
      - {given: {shear.Q_ult: 400 kN, Q: 400 kN}, checks: {shear: pass}}
      - {given: {shear.Q_ult: 400 kN, Q: 401 kN}, checks: {shear: fail}}
      - {from: shear_web, given: {N: -5.28 kN}, expect: {shear.Q_fb: 182.16 kN}, how: "0.75 * 2.3 * 220 * 480, the force being negligible"}
      - {from: shear_web, given: {N: -35.64 kN, shear.beta: 30 deg, shear.a_q: 600 mm}, expect: {shear.Q_fb: 84.1361 kN}, how: "(35.64 - 5.28) / 242.88 is an eighth: 182.16 * 0.8 / 0.866025 / 2"}
      - {from: shear_web, given: {N: -100 kN}, expect: {shear.Q_fb: 0 kN}, how: "past a quarter of 242.88"}

  - clause: "6.4.4"
    title: {en: Shear on an inclined section with stirrups, ru: Наклонное сечение при комбинированном армировании}
    quantities:
      shear.q_sw:
        title: {en: Force in the stirrups per unit length, ru: Усилие в хомутах на единицу длины элемента}
        symbol: q_{sw}
        unit: kN/m
        cases:
          - {when: A_sw == 0, value: 0}
          - {when: shape == 'ring', label: {en: not counted in a ring, ru: в кольце не учитываются}, value: 0}
          - formula: "6.74"
            value: R_sw * A_sw / s_w
            reading:
              status: restored
              why: {en: The divisor is lost; a force per unit length needs the spacing., ru: Знаменатель утрачен; усилие на единицу длины получают делением на шаг.}
        warn:
          - when: q_sw > 0 and given(s_w) and s_w > a_q
            say:
              en: The stirrups stand further apart than the crack is long, so a crack can pass between them. See 8.3.15.
              ru: Шаг хомутов больше проекции трещины, и она может пройти между ними. См. п. 8.3.15.
      shear.Q_sw:
        title: {en: Shear carried by the stirrups, ru: "Поперечная сила, воспринимаемая хомутами"}
        symbol: Q_{sw}
        unit: kN
        formula: "6.73"
        value: 0.75 * q_sw * a_q
        reading:
          status: restored
          why: {en: The formula is smudged; its three factors are defined below it., ru: Формула читается плохо; три её множителя описаны под ней.}
    examples:
      - from: shear_web
        given: {R_sw: 285 MPa, A_sw: 101 mm^2, s_w: 150 mm}
        expect: {shear.q_sw: 191.9 kN/m, shear.Q_sw: 69.084 kN, shear.Q_ult: 494.124 kN}
        warns: []
        how: "285 * 101 / 150; 0.75 * q_sw * 480"
      - {from: shear_web, expect: {shear.q_sw: 0 kN/m}, warns: [], how: "no stirrups"}
      - {from: shear_web, given: {R_sw: 285 MPa, A_sw: 101 mm^2, s_w: 480 mm}, expect: {shear.q_sw: 59.9688 kN/m}, warns: [], how: "285 * 101 / 480"}
      - from: shear_web
        given: {R_sw: 285 MPa, A_sw: 101 mm^2, s_w: 484 mm}
        expect: {shear.q_sw: 59.4731 kN/m}
        warns: [shear.q_sw]
        how: "285 * 101 / 484"
      - given: {shape: ring, r_i: 300 mm, r_e: 380 mm, shear.R_fbt: 2.3 MPa, R_sw: 285 MPa, A_sw: 101 mm^2, s_w: 900 mm}
        expect: {shear.Q_fb: 0 kN, shear.q_sw: 0 kN/m, shear.Q_ult: 196.538 kN}
        warns: []
        how: "2.3 * pi * (380^2 - 300^2) / 2"

  - clause: "6.4.5"
    title: {en: Moment on an inclined section, ru: Наклонное сечение на действие момента}
    summary:
      en: At the ends of a member and where bars stop, check the moment about the tip of an inclined crack. Give it as shear.M_incl, taken 2h from the crack's start unless shear.a_M is given too.
      ru: На концевых участках и в местах обрыва стержней проверяют момент относительно вершины наклонной трещины. Задайте его как shear.M_incl на расстоянии 2h от начала трещины либо вместе с shear.a_M.
    confirm: given(Q) and Q != 0 and not given(shear.M_incl)
    quantities:
      shear.M_incl:
        title: {en: "Moment about the tip of an inclined crack, positive where it stretches the bottom", ru: "Момент относительно вершины наклонного сечения, положительный растягивает низ"}
        symbol: M
        unit: kN*m
        load: true
      shear.a_M:
        title: {en: Projection of the section checked for moment, ru: Проекция наклонного сечения при расчёте на момент}
        symbol: a_q
        unit: mm
        plausible: [8, 20000]
        default: h   # the norm's short cut, and the least resistance in its range
        valid:
          - require: h <= a_M <= 2 * h
            say: {en: The projection must lie between h and 2h., ru: Проекцию принимают в пределах от h до 2h.}
        warn:
          - when: given(a_M) and A_sw == 0 and a_M < 2 * h
            say:
              en: With no stirrups, shear.M_incl must be the moment at a projection of 2h.
              ru: Без хомутов shear.M_incl нужно брать при длине проекции 2h.
      shear.z_s:
        title: {en: Lever arm of the bars, ru: Плечо внутренней пары для стержней}
        symbol: z_s
        unit: mm
        sign: positive
        value: min(0.9 * h, if(steel.mid_layer, a_c, h - a))
        reading:
          status: corrected
          printed: 0.9 * h
          why: {en: "In a thin member 0.9h reaches past the bars, so the arm is held to their depth.", ru: "В тонком элементе 0,9h выходит за арматуру, поэтому плечо ограничено рабочей высотой."}
      shear.N_s:
        title: {en: Force in the bars that cross the crack, ru: "Усилие в стержнях, пересекающих наклонное сечение"}
        symbol: N_s
        unit: kN
        cases:
          - {when: steel.A_t == 0, value: 0}
          - when: given(anchorage.l_s)
            label: {en: in the anchorage zone, ru: в зоне анкеровки}
            value: anchorage.N_s
          - label: {en: fully anchored, ru: при полной анкеровке}
            value: R_s * steel.A_t
      shear.N_sp:
        title: {en: Force in the tendons that cross the crack, ru: "Усилие в напрягаемой арматуре, пересекающей наклонное сечение"}
        symbol: N_{sp}
        unit: kN
        cases:
          - {when: A_sp == 0, value: 0}
          - when: given(anchorage.l_s)
            label: {en: in the anchorage zone, ru: в зоне анкеровки}
            value: anchorage.N_sp
          - label: {en: fully anchored, ru: при полной анкеровке}
            value: R_sp * A_sp
      shear.M_s:
        title: {en: Moment carried by the bars and tendons, ru: "Момент, воспринимаемый продольной арматурой"}
        symbol: M_s
        unit: kN*m
        formula: "6.76"
        value: N_s * z_s + N_sp * z_s with (a = a_p, steel.mid_layer = false)
        warn:
          - when: steel.A_t + A_sp > 0 and not given(anchorage.l_s)
            say:
              en: The bars are taken as fully anchored at the crack. Near their end, give the length behind the crack as anchorage.l_s.
              ru: Арматура считается полностью заанкеренной. Вблизи её конца задайте длину за наклонным сечением как anchorage.l_s.
      shear.M_sw:
        title: {en: Moment carried by the stirrups, ru: "Момент, воспринимаемый хомутами"}
        symbol: M_{sw}
        unit: kN*m
        formula: "6.77"
        value: 0.5 * (q_sw * a_M) * a_M
      shear.M_fbt:
        title: {en: Moment carried by the fibre concrete, ru: "Момент, воспринимаемый сталефибробетоном"}
        symbol: M_{fbt}
        unit: kN*m
        formula: "6.78"
        value: 0.5 * Q_fbt * a_M
      shear.M_ult:
        title: {en: Moment resistance of an inclined section, ru: Предельный момент в наклонном сечении}
        symbol: M_{ult}
        unit: kN*m
        cases:
          - when: shape == 'ring'
            refuse:
              en: The lever arms of (6.76) to (6.78) do not hold in a ring. Check the moment at the tip of the crack as M.
              ru: Плечи в (6.76)–(6.78) к кольцу неприменимы. Проверьте момент у вершины трещины как M.
          - formula: "6.75"
            value: M_s + M_sw + M_fbt
            reading:
              status: restored
              why: {en: The formula is lost; its three terms are defined below it., ru: Формула утрачена; три её слагаемых описаны под ней.}
    checks:
      shear.moment:
        title: {en: Moment on an inclined section, ru: Наклонное сечение на действие момента}
        when: given(M_incl)
        covers: [shear.M_incl]
        formula: "6.75"
        cases:
          - when: M_incl < 0
            label: {en: the other face is stretched, ru: растянута противоположная грань}
            require: abs(M_incl) <= M_ult with (A_s = A_sc, a = a_c, A_sc = A_s, a_c = a, A_sp = A_spc, a_p = a_pc)
          - require: M_incl <= M_ult
    examples:
      - from: shear_web
        given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, R_sw: 285 MPa, A_sw: 101 mm^2, s_w: 150 mm, shear.a_M: 700 mm, shear.M_incl: 200 kN*m}
        expect: {shear.z_s: 432 mm, shear.N_s: 334.41 kN, shear.M_s: 144.465 kN*m, shear.M_sw: 47.0155 kN*m, shear.M_fbt: 85.008 kN*m, shear.M_ult: 276.489 kN*m}
        checks: {shear.moment: 0.723357}
        warns: [shear.M_s]
        how: "355 * 942 * 432 + 0.5 * 191.9 * 700^2 + 0.5 * 242880 * 700"
      - {from: shear_web, expect: {shear.M_ult: 58.2912 kN*m}, warns: [], how: "fibres alone: 0.5 * 242880 * 480"}
      - {from: shear_web, given: {shear.a_M: 960 mm}, expect: {shear.M_fbt: 116.582 kN*m}, how: "0.5 * 242880 * 960"}
      - {from: shear_web, given: {shear.a_M: 965 mm}, ask: [shear.M_ult], refused: "2h"}
      - {from: shear_web, given: {shear.a_M: 477 mm}, ask: [shear.M_ult], refused: "2h"}
      - from: shear_web
        given: {R_sp: 695 MPa, A_sp: 402 mm^2, a_p: 70 mm}
        expect: {shear.N_sp: 279.39 kN, shear.M_s: 114.55 kN*m}
        warns: [shear.M_s]
        how: "695 * 402 * (480 - 70)"
      - from: shear_web
        given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, R_sp: 695 MPa, A_sp: 402 mm^2, a_p: 70 mm, anchorage.l_s: 200 mm, anchorage.l_an: 500 mm, anchorage.l_an_p: 800 mm}
        expect: {shear.M_s: 86.4235 kN*m}
        warns: []
        how: "355 * 942 * 0.4 * 432 + 695 * 402 * 0.25 * 410"
      - from: shear_web
        given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, A_sc: 226 mm^2, a_c: 35 mm, shear.M_incl: -50 kN*m}
        checks: {shear.moment: 0.53792}
        how: "the top bars: 50 / (355 * 226 * 432 + 0.5 * 242880 * 480)"
      - {given: {shear.M_ult: 90 kN*m, shear.M_incl: 90 kN*m}, checks: {shear.moment: pass}}
      - {given: {shear.M_ult: 90 kN*m, shear.M_incl: 90.5 kN*m}, checks: {shear.moment: fail}}
      - {given: {shear.M_ult: 90 kN*m, shear.M_incl: -90 kN*m}, checks: {shear.moment: pass}}
      - {given: {shear.M_ult: 90 kN*m, shear.M_incl: -90.5 kN*m}, checks: {shear.moment: fail}}
      - {from: shear_web, expect: {shear.N_s: 0 kN, shear.N_sp: 0 kN}, how: "no steel"}
      - from: shear_web
        given: {R_s: 355 MPa, A_s: 942 mm^2, a: 250 mm, shear.M_incl: -50 kN*m}
        checks: {shear.moment: 0.35241}
        how: "a layer near mid-depth serves either face: 50 / (355 * 942 * 250 + 0.5 * 242880 * 480)"
      - {from: pipe, ask: [shear.M_ult], refused: "ring"}
      - from: shear_web
        given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, A_sc: 226 mm^2, a_c: 35 mm, M: -20 kN*m, shear.M_incl: -50 kN*m}
        checks: {shear.moment: 0.53792}
        how: "the top bars again, whichever way M turns the member"
      - {from: shear_web, given: {shear.a_M: 959 mm}, ask: [shear.a_M], warns: [shear.a_M]}
      - {from: shear_web, given: {shear.a_M: 960 mm}, ask: [shear.a_M], warns: []}
      - {from: shear_web, given: {A_sw: 101 mm^2, shear.a_M: 500 mm}, ask: [shear.a_M], warns: []}

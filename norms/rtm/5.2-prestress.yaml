# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Prestress and its losses, ru: Предварительное напряжение и его потери}
# Eccentricities and levels y are measured from the centroid of the reduced section, positive towards the bottom.
# Stresses in the fibre concrete are positive in compression.
clauses:
  - clause: "5.2.7"
    title: {en: Greatest prestress, ru: Наибольшее предварительное напряжение}
    quantities:
      prestress.hot_rolled:
        title: {en: The tendons are rolled bars, ru: Напрягаемая арматура стержневая}
        type: bool
        value: rebar_p in ['A600', 'A800', 'A1000']
    checks:
      prestress.initial:
        title: {en: Initial prestress, ru: Начальное предварительное напряжение}
        kind: requirement
        when: section.prestressed
        cases:
          - {when: hot_rolled, require: sigma_sp <= 0.9 * R_sp_ser}
          - {require: sigma_sp <= 0.8 * R_sp_ser}
    examples:
      - {given: {rebar_p: A800, A_sp: 300, sigma_sp: 720}, checks: {prestress.initial: pass}}
      - {given: {rebar_p: A800, A_sp: 300, sigma_sp: 725}, checks: {prestress.initial: fail}}
      - {given: {rebar_p: Bp1500, A_sp: 300, sigma_sp: 1200}, checks: {prestress.initial: pass}}
      - {given: {rebar_p: Bp1500, A_sp: 300, sigma_sp: 1208}, checks: {prestress.initial: fail}}
  - clause: "5.2.8"
    title: {en: First and second losses, ru: Первые и вторые потери}
    summary:
      en: Relaxation, heat curing, and the give of moulds and anchors act before transfer. Shrinkage and creep act after it.
      ru: До обжатия действуют релаксация, прогрев и податливость форм и анкеров, после него усадка и ползучесть.
    encoded_in: [prestress.first_losses, prestress.losses]
  - clause: "5.2.9"
    title: {en: Relaxation, ru: Релаксация}
    quantities:
      prestress.method:
        title: {en: How the tendons are tensioned, ru: Способ натяжения}
        choices:
          mechanical: {title: {en: by jack, ru: механический}, aliases: [механический]}
          electrothermal: {title: {en: by electric heating, ru: электротермический}, aliases: [электротермический]}
        default: "'mechanical'"   # loses more
      prestress.loss_1:
        title: {en: Loss by relaxation, ru: Потери от релаксации}
        symbol: Δσ_{sp1}
        unit: MPa
        cases:
          - when: hot_rolled and method == 'mechanical'
            formula: "5.6"
            value: max(0.1 * sigma_sp - 20 MPa, 0)
            reading:
              status: corrected
              printed: max(0.1 * sigma_sp - 2 MPa, 0)
              why: {en: "The printed 2,0 is a slip for the 20 MPa of the reinforced concrete norms; with it the clause's rule for negative values could never act.", ru: "Напечатанное 2,0 — описка вместо 20 МПа из норм по железобетону; с ним правило пункта об отрицательных значениях не могло бы сработать."}
          - {when: hot_rolled, formula: "5.7", value: 0.03 * sigma_sp}
          - when: method == 'mechanical'
            formula: "5.8"
            value: max((0.22 * sigma_sp / R_sp_ser - 0.1) * sigma_sp, 0)
            reading: {status: restored, why: {en: Only the two constants survive; the form is that of СП 52-102., ru: Уцелели только две постоянные; вид формулы принят как в СП 52-102.}}
          - {formula: "5.9", value: 0.05 * sigma_sp}
    examples:
      - {given: {rebar_p: A800, sigma_sp: 700}, expect: {prestress.loss_1: 50 MPa}, how: "0.1 * 700 - 20"}
      - {given: {rebar_p: A600, sigma_sp: 150}, expect: {prestress.loss_1: 0 MPa}, how: "max(15 - 20, 0)"}
      - {given: {rebar_p: A1000, sigma_sp: 700, prestress.method: electrothermal}, expect: {prestress.loss_1: 21 MPa}, how: "0.03 * 700"}
      - {given: {rebar_p: K1400, sigma_sp: 1100}, expect: {prestress.loss_1: 80.1429 MPa}, how: "(0.22 * 1100 / 1400 - 0.1) * 1100"}
      - {given: {rebar_p: K1400, sigma_sp: 500}, expect: {prestress.loss_1: 0 MPa}, how: "max((0.22 * 500 / 1400 - 0.1) * 500, 0)"}
      - {given: {rebar_p: Bp1200, sigma_sp: 900, prestress.method: electrothermal}, expect: {prestress.loss_1: 45 MPa}, how: "0.05 * 900"}
  - clause: "5.2.10"
    title: {en: Heat curing, ru: Температурный перепад}
    quantities:
      prestress.delta_t:
        title: {en: Temperature of the tendons above that of the stops, ru: Разность температур арматуры и упоров}
        symbol: Δt
        unit: degC
        plausible: [0, 150]
        default: 65 degC
      prestress.loss_2:
        title: {en: Loss by heat curing, ru: Потери от температурного перепада}
        symbol: Δσ_{sp2}
        unit: MPa
        formula: "5.10"
        value: 1.25 * delta_t
        empirical: {prestress.delta_t: degC}
    examples:
      - {given: {sigma_sp: 700}, expect: {prestress.loss_2: 81.25 MPa}, how: "1.25 * 65"}
      - {given: {prestress.delta_t: 40}, expect: {prestress.loss_2: 50 MPa}, how: "1.25 * 40"}
  - clause: "5.2.11"
    title: {en: Give of the mould, ru: Деформация формы}
    quantities:
      prestress.n_pulls: {title: {en: Number of tendon groups tensioned in turn, ru: Число поочерёдно натягиваемых групп стержней}, symbol: n, type: integer, sign: positive}
      prestress.mould_give: {title: {en: Closing of the stops, ru: Сближение упоров}, symbol: Δl, unit: mm, plausible: [0.05, 50]}
      prestress.l_stops:
        title: {en: Distance between the outer faces of the stops, ru: Расстояние между наружными гранями упоров}
        symbol: l
        unit: mm
        sign: positive
        plausible: [500, 300000]
        default: length   # the shortest it can be, which loses most
      prestress.loss_3:
        title: {en: Loss by the give of the mould, ru: Потери от деформации формы}
        symbol: Δσ_{sp3}
        unit: MPa
        cases:
          - {when: method == 'electrothermal', value: 0}
          - when: given(n_pulls) or given(mould_give)
            formula: "5.11"
            value: (n_pulls - 1) / (2 * n_pulls) * mould_give / l_stops * E_sp
          - {label: {en: the mould is not known, ru: данных о форме нет}, value: 30 MPa}
    examples:
      - {given: {sigma_sp: 700}, expect: {prestress.loss_3: 30 MPa}, how: "read from the clause"}
      - given: {rebar_p: A800, prestress.n_pulls: 4, prestress.mould_give: 3, prestress.l_stops: 7 m}
        expect: {prestress.loss_3: 32.1429 MPa}
        how: "3 / 8 * 3 / 7000 * 200000"
      - {given: {rebar_p: A800, prestress.n_pulls: 4, length: 7 m}, ask: [prestress.loss_3], refused: "mould_give"}
      - {given: {prestress.method: electrothermal}, expect: {prestress.loss_3: 0 MPa, prestress.loss_4: 0 MPa}, how: "neither loss is counted"}
  - clause: "5.2.12"
    title: {en: Give of the anchors, ru: Деформация анкеров}
    quantities:
      prestress.anchor_give: {title: {en: Slip or set of the anchors, ru: Обжатие анкеров или смещение в зажимах}, symbol: Δl, unit: mm, plausible: [0.05, 30], default: 2 mm}
      prestress.loss_4:
        title: {en: Loss by the give of the anchors, ru: Потери от деформации анкеров}
        symbol: Δσ_{sp4}
        unit: MPa
        cases:
          - {when: method == 'electrothermal', value: 0}
          - formula: "5.12"
            value: anchor_give / l_stops * E_sp
            reading: {status: restored, why: {en: The fraction is garbled; the legend and Hooke's law give it., ru: Дробь искажена; она следует из пояснений и закона Гука.}}
    examples:
      - {given: {rebar_p: K1400, length: 12 m}, expect: {prestress.loss_4: 32.5 MPa}, how: "2 / 12000 * 195000"}
  - clause: "5.2.13"
    title: {en: Shrinkage, ru: Усадка}
    quantities:
      prestress.eps_sh:
        title: {en: Shrinkage strain, ru: Деформация усадки}
        symbol: ε_{fb,sh}
        plausible: [0, 0.002]
        cases:
          - {when: matrix.B <= 35 MPa, value: 0.0002}
          - {when: matrix.B <= 40 MPa, value: 0.00025}
          - {value: 0.0003}
      prestress.loss_5:
        title: {en: Loss by shrinkage, ru: Потери от усадки}
        symbol: Δσ_{sp5}
        unit: MPa
        formula: "5.13"
        value: eps_sh * E_sp
        reading: {status: restored, why: {en: The modulus is illegible; dimensions require it., ru: Модуль упругости не читается; он нужен по размерности.}}
    examples:
      - {given: {rebar_p: A800, concrete: B35}, expect: {prestress.loss_5: 40 MPa}, how: "0.0002 * 200000"}
      - {given: {rebar_p: A800, matrix.B: 35.2}, expect: {prestress.loss_5: 50 MPa}, how: "0.00025 * 200000"}
      - {given: {rebar_p: A800, concrete: B40}, expect: {prestress.loss_5: 50 MPa}, how: "0.00025 * 200000"}
      - {given: {rebar_p: A800, matrix.B: 40.2}, expect: {prestress.loss_5: 60 MPa}, how: "0.0003 * 200000"}
  - clause: "5.2.14"
    title: {en: Creep and the reduced section, ru: Ползучесть и приведённое сечение}
    tables:
      creep_relief:
        title: {en: Factor on the creep loss for the fibres, ru: Коэффициент снижения потерь от ползучести}
        unit: "1"
        rows: {label: μ_fv, lookup: band}
        grid:
          "< 0.005":    1
          0.005..0.007: 0.95
          0.007<..0.01: 0.90
          "> 0.01":     0.85
        reading: {status: assumed, why: {en: "The scan does not show which band owns each boundary, so the greater loss is taken there; below 0.005 no relief is taken.", ru: "По скану не видно, к какому интервалу относятся границы, поэтому на них приняты большие потери; ниже 0,005 снижения нет."}}
    quantities:
      reduced.alpha_s:
        title: {en: Modular ratio of the bars, ru: Коэффициент приведения стержней}
        symbol: α
        cases:
          - {when: A_s + A_sc > 0, value: E_s / E_fb}
          - {value: 0}
      reduced.alpha_p:
        title: {en: Modular ratio of the tendons, ru: Коэффициент приведения напрягаемой арматуры}
        symbol: α_p
        cases:
          - {when: section.prestressed, value: E_sp / E_fb}
          - {value: 0}
      reduced.A:
        title: {en: Area of the reduced section, ru: Площадь приведённого сечения}
        symbol: A_{red}
        unit: mm^2
        value: section.A + alpha_s * (A_s + A_sc) + alpha_p * (A_sp + A_spc)
      reduced.y_t:
        title: {en: Bottom face to the centroid of the reduced section, ru: Расстояние от нижней грани до центра тяжести приведённого сечения}
        symbol: y_{t,red}
        unit: mm
        cases:
          - {when: shape == 'ring', value: r_e}
          - value: (section.A * section.y_t + alpha_s * (A_s * a + A_sc * (h - a_c)) + alpha_p * (A_sp * a_p + A_spc * (h - a_pc))) / A
      reduced.I:
        title: {en: Second moment of the reduced section, ru: Момент инерции приведённого сечения}
        symbol: I_{red}
        unit: mm^4
        cases:
          - {when: shape == 'ring', value: section.I + alpha_s * ring.A_s_tot * section.r_m^2 / 2}
          - value: >-
              section.I + section.A * (section.y_t - y_t)^2
              + alpha_s * (A_s * (y_t - a)^2 + A_sc * (h - a_c - y_t)^2)
              + alpha_p * (A_sp * (y_t - a_p)^2 + A_spc * (h - a_pc - y_t)^2)
      prestress.y_p:
        title: {en: Level of the bottom tendons, ru: Уровень нижней напрягаемой арматуры}
        symbol: y_{sp}
        unit: mm
        sign: any
        cases:
          - when: shape == 'ring'
            refuse: {en: The norm has no rules for a prestressed ring., ru: Правил для преднапряжённого кольцевого сечения в нормах нет.}
          - value: reduced.y_t - a_p
      prestress.y_pc:
        title: {en: Level of the top tendons, ru: Уровень верхней напрягаемой арматуры}
        symbol: y'_{sp}
        unit: mm
        sign: any
        value: reduced.y_t - (h - a_pc)
      prestress.y:
        title: {en: Level considered, ru: Рассматриваемый уровень}
        symbol: y
        unit: mm
        sign: any
        value: y_p
      prestress.mu_sp:
        title: {en: Ratio of the group of steel considered, ru: Коэффициент армирования рассматриваемой группой}
        symbol: μ_{spj}
        value: A_sp / section.A
      prestress.loss_6:
        title: {en: Loss by creep, ru: Потери от ползучести}
        symbol: Δσ_{sp6}
        unit: MPa
        formula: "5.14"
        value: >-
          creep_relief(mu_fv) * 0.8 * reduced.alpha_p * phi_b_cr * max(sigma_bp, 0)
          / (1 + reduced.alpha_p * mu_sp * (1 + e_0p1 * y * reduced.A / reduced.I) * (1 + 0.8 * phi_b_cr))
        reading: {status: restored, why: {en: "The inner bracket is lost and is rebuilt from the legend. Concrete in tension at the level causes no loss.", ru: "Внутренняя скобка утрачена и восстановлена по пояснениям. Растянутый на этом уровне бетон потерь не вызывает."}}
      prestress.loss_6c:
        title: {en: Loss by creep in the top tendons, ru: Потери от ползучести в верхней напрягаемой арматуре}
        symbol: Δσ'_{sp6}
        unit: MPa
        value: loss_6 with (y = y_pc, mu_sp = A_spc / section.A)
    examples:
      - from: tendons
        expect: {reduced.A: 85316.7 mm^2, reduced.y_t: 195.688 mm, reduced.I: 1192140000 mm^4, prestress.y_p: 135.688 mm, prestress.y_pc: -159.312 mm}
        how: "200 × 400 plus four groups of steel at 200/36 and 195/36, by the parallel-axis rule"
      - from: tendons
        expect: {prestress.loss_6: 50.1184 MPa, prestress.loss_6c: 14.9262 MPa}
        how: "(5.14) with φ = 1.9, the factor 0.85, and stresses of 8.0682 and 2.1365 MPa"
      - {from: tendons, given: {mu_fv: 1 %}, expect: {prestress.loss_6: 53.0665 MPa}, how: "as above with the factor 0.9"}
      - {from: tendons, given: {mu_fv: 0.7 %}, expect: {prestress.loss_6: 56.0147 MPa}, how: "as above with the factor 0.95"}
      - {from: tendons, given: {mu_fv: 0.4 %}, expect: {prestress.loss_6: 58.9628 MPa}, how: "as above with the factor 1"}
      - {from: tendons, given: {prestress.sigma_bp: -2}, expect: {prestress.loss_6: 0 MPa}, how: "stretched concrete causes no creep loss"}
      - from: slab
        expect: {reduced.A: 150000 mm^2, reduced.y_t: 75 mm, reduced.I: 281250000 mm^4, reduced.alpha_s: 0, reduced.alpha_p: 0, prestress.P: 0 kN, prestress.P_1: 0 kN, prestress.e_0p: 0 mm, prestress.e_0p1: 0 mm, prestress.sigma_s: 0 MPa, prestress.sigma_sc: 0 MPa}
        how: "the plain outline"
      - {given: {A_s: 0.2, A_sc: 0.2, rebar: A400, E_fb: 32000}, expect: {reduced.alpha_s: 6.25}, how: "200000 / 32000"}
      - from: pipe
        given: {A_s: 2000, rebar: A400, E_fb: 32000}
        expect: {reduced.y_t: 580 mm, reduced.I: 41614700000 mm^4}
        how: "pi * (580^4 - 500^4) / 4 + 6.25 * 2000 * 540^2 / 2"
      - {from: pipe, given: {A_sp: 300, a_p: 40, rebar_p: A800, sigma_sp: 700, length: 6 m}, ask: [prestress.P], refused: "prestressed ring"}
      - given: {shape: rect, b: 200, h: 400, A_s: 6000, a: 40, rebar: A400, E_fb: 36000}
        expect: {reduced.y_t: 152.941 mm, reduced.I: 1669019608 mm^4}
        how: "heavy bars at one face, by the parallel-axis rule"
  - clause: "5.2.15"
    title: {en: Total losses and the prestressing force, ru: Полные потери и усилие обжатия}
    quantities:
      prestress.first_losses:
        title: {en: First losses, ru: Первые потери}
        symbol: Δσ_{sp(1)}
        unit: MPa
        formula: "5.15"
        value: loss_1 + loss_2 + loss_3 + loss_4
        reading: {status: restored, why: {en: The sum is lost; the text names its terms., ru: Сумма утрачена; её слагаемые названы в тексте.}}
      prestress.sigma_1:
        title: {en: Prestress after the first losses, ru: Напряжение после первых потерь}
        symbol: σ_{sp(1)}
        unit: MPa
        value: sigma_sp - first_losses
        valid:
          - {require: sigma_1 > 0, say: {en: The first losses use up the whole prestress. Raise sigma_sp., ru: Первые потери гасят всё предварительное напряжение. Увеличьте sigma_sp.}}
      prestress.P_1:
        title: {en: Prestressing force after the first losses, ru: Усилие обжатия после первых потерь}
        symbol: P_{(1)}
        unit: kN
        cases:
          - {when: section.prestressed, formula: "5.16", value: (A_sp + A_spc) * sigma_1}
          - {value: 0}
      prestress.e_0p1:
        title: {en: Eccentricity of the force after the first losses, ru: Эксцентриситет усилия после первых потерь}
        symbol: e_{0p(1)}
        unit: mm
        sign: any
        cases:
          - {when: section.prestressed, value: (A_sp * y_p + A_spc * y_pc) / (A_sp + A_spc)}
          - {value: 0}
      prestress.losses:
        title: {en: All losses, ru: Полные потери}
        symbol: Δσ_{sp(2)}
        unit: MPa
        formula: "5.17"
        value: max(first_losses + loss_5 + loss_6, 100 MPa)
      prestress.sigma_2:
        title: {en: Prestress after all losses, ru: Напряжение после всех потерь}
        symbol: σ_{sp(2)}
        unit: MPa
        value: max(sigma_sp - losses, 0)
      prestress.sigma_2c:
        title: {en: Prestress of the top tendons after all losses, ru: Напряжение в верхней арматуре после всех потерь}
        symbol: σ'_{sp(2)}
        unit: MPa
        value: sigma_2 with (loss_6 = loss_6c)
      prestress.P_2:
        title: {en: Force in the tendons after all losses, ru: Усилие в напрягаемой арматуре после всех потерь}
        symbol: P_{(2)}
        unit: kN
        formula: "5.18"
        value: A_sp * sigma_2 + A_spc * sigma_2c
      prestress.sigma_s:
        title: {en: Compression in the bottom bars from shrinkage and creep, ru: Сжатие нижних стержней от усадки и ползучести}
        symbol: σ_s
        unit: MPa
        cases:
          - {when: A_s > 0, value: "loss_5 + loss_6 with (y = reduced.y_t - a)"}
          - {value: 0}
      prestress.sigma_sc:
        title: {en: Compression in the top bars from shrinkage and creep, ru: Сжатие верхних стержней от усадки и ползучести}
        symbol: σ'_s
        unit: MPa
        cases:
          - {when: A_sc > 0, value: "loss_5 + loss_6 with (y = reduced.y_t - (h - a_c), mu_sp = A_spc / section.A)"}
          - {value: 0}
      prestress.P:
        title: {en: Force on the fibre concrete after all losses, ru: Усилие обжатия сталефибробетона после всех потерь}
        symbol: P
        unit: kN
        cases:
          - {when: section.prestressed, value: P_2 - sigma_s * A_s - sigma_sc * A_sc}
          - {value: 0}
        valid:
          - require: P > 0 or not section.prestressed
            say: {en: The losses use up the whole prestress. Raise sigma_sp., ru: Потери гасят всё обжатие. Увеличьте sigma_sp.}
      prestress.e_0p:
        title: {en: Eccentricity of the force after all losses, ru: Эксцентриситет усилия обжатия после всех потерь}
        symbol: e_{0p}
        unit: mm
        sign: any
        cases:
          - when: section.prestressed
            value: (A_sp * sigma_2 * y_p + A_spc * sigma_2c * y_pc - sigma_s * A_s * (reduced.y_t - a) + sigma_sc * A_sc * (h - a_c - reduced.y_t)) / P
          - value: 0
    examples:
      - from: tendons
        expect: {prestress.first_losses: 223.893 MPa, prestress.P_1: 455.576 kN, prestress.e_0p1: 78.9574 mm}
        how: "80.143 + 81.25 + 30 + 32.5 on 520 mm²"
      - from: tendons
        expect: {prestress.sigma_2: 777.239 MPa, prestress.sigma_2c: 812.431 MPa, prestress.P_2: 407.683 kN, prestress.sigma_s: 101.517 MPa, prestress.sigma_sc: 61.5875 MPa, prestress.P: 367.99 kN, prestress.e_0p: 76.2728 mm}
        how: "shrinkage 48.75 MPa and the creep of 5.2.14; the bars take back 101.517 and 61.588 MPa"
      - from: tendons
        given: {prestress.M: 40}
        expect: {prestress.loss_6c: 41.0679 MPa, prestress.sigma_sc: 90.2319 MPa}
        how: "the weight compresses the top: 5.8782 MPa at the tendons and 5.9289 MPa at the bars"
      - given: {sigma_sp: 600, prestress.first_losses: 18, prestress.loss_5: 40, prestress.loss_6: 20}
        expect: {prestress.sigma_2: 500 MPa}
        how: "600 - max(18 + 40 + 20, 100)"
      - {given: {sigma_sp: 300, prestress.losses: 320}, expect: {prestress.sigma_2: 0 MPa}, how: "max(300 - 320, 0)"}
      - {given: {sigma_sp: 200, prestress.first_losses: 200}, ask: [prestress.sigma_1], refused: "whole prestress"}
      - {from: tendons, given: {prestress.P_2: 0, prestress.sigma_s: 0, prestress.sigma_sc: 0}, ask: [prestress.P], refused: "whole prestress"}
  - clause: "5.2.16"
    title: {en: Stress in the fibre concrete at transfer, ru: Напряжения в сталефибробетоне при обжатии}
    quantities:
      prestress.R_bp:
        title: {en: Strength at transfer, ru: Передаточная прочность}
        symbol: R_{fbp}
        unit: MPa
        sign: positive
        plausible: [8, 80]
        valid:
          - {require: R_bp <= matrix.B, say: {en: The strength at transfer cannot exceed the class of the concrete., ru: Передаточная прочность не может превышать класс бетона.}}
      prestress.sigma_bp:
        title: {en: Stress at transfer at the level considered, ru: Напряжение обжатия на рассматриваемом уровне}
        symbol: σ_{fbp}
        unit: MPa
        sign: any
        formula: "5.19"
        value: P_1 / reduced.A + (P_1 * e_0p1 - prestress.M) * y / reduced.I
        reading: {status: restored, why: {en: The denominators and signs are lost; this is the elastic stress that the legend describes., ru: Знаменатели и знаки утрачены; это упругое напряжение в соответствии с пояснениями.}}
      prestress.load_stress:
        title: {en: Stress from the external loads at the level considered, ru: Напряжение от внешних нагрузок на рассматриваемом уровне}
        symbol: σ_{ext}
        unit: MPa
        sign: any
        value: applied.force / reduced.A - applied.moment * y / reduced.I
      prestress.sigma_bp_ult:
        title: {en: Limit of the stress at transfer, ru: Предельное напряжение обжатия}
        symbol: σ_{fbp,ult}
        unit: MPa
        cases:
          - {when: load_stress > 0, label: {en: the loads add compression, ru: нагрузки увеличивают сжатие}, value: 0.7 * R_bp}
          - {value: 0.9 * R_bp}
      applied.force:
        title: {en: "Axial force: the design one, or else that in service", ru: "Продольная сила: расчётная, а без неё нормативная"}
        symbol: N
        unit: kN
        sign: any
        value: if(given(N), N, if(given(N_ser), N_ser, 0))
      applied.moment:
        title: {en: "Moment: the design one, or else that in service", ru: "Момент: расчётный, а без него нормативный"}
        symbol: M
        unit: kN*m
        sign: any
        value: if(given(M), M, if(given(M_ser), M_ser, 0))
    checks:
      prestress.bottom_stress:
        title: {en: Compression of the bottom face at transfer, ru: Обжатие нижней грани}
        kind: requirement
        when: section.prestressed
        require: sigma_bp with (y = reduced.y_t) <= sigma_bp_ult with (y = reduced.y_t)
      prestress.top_stress:
        title: {en: Compression of the top face at transfer, ru: Обжатие верхней грани}
        kind: requirement
        when: section.prestressed
        require: sigma_bp with (y = reduced.y_t - h) <= sigma_bp_ult with (y = reduced.y_t - h)
    examples:
      - {from: tendons, expect: {prestress.sigma_bp: 8.06818 MPa}, how: "455576 / 85317 + (455576 * 78.957 - 12e6) * 135.688 / 1.19214e+09"}
      - from: tendons
        given: {N: 100, M: 30}
        expect: {prestress.load_stress: -2.24246 MPa, prestress.sigma_bp_ult: 25.2 MPa}
        how: "100e3 / 85317 - 30e6 * 135.688 / 1.19214e+09; 0.9 * 28"
      - from: tendons
        given: {N_ser: 100, M_ser: -30}
        expect: {prestress.load_stress: 4.58667 MPa, prestress.sigma_bp_ult: 19.6 MPa}
        how: "100e3 / 85317 + 30e6 * 135.688 / 1.19214e+09; 0.7 * 28"
      - {from: tendons, given: {prestress.R_bp: 40}, expect: {prestress.load_stress: 0 MPa, prestress.sigma_bp_ult: 36 MPa}, how: "no load; 0.9 * 40"}
      - {from: tendons, given: {prestress.R_bp: 40.2}, ask: [prestress.sigma_bp_ult], refused: "cannot exceed"}
      - from: tendons
        given: {M: 30, prestress.R_bp: 10.35}
        checks: {prestress.bottom_stress: pass}
        how: "the bottom face has 9.275 MPa against 0.9 R_bp"
      - from: tendons
        given: {M: 90, prestress.M: 80, prestress.R_bp: 18.48}
        checks: {prestress.top_stress: pass}
        how: "the top face has 12.886 MPa against 0.7 R_bp"
      - from: tendons
        given: {M: 30, prestress.R_bp: 10.26}
        checks: {prestress.bottom_stress: fail}
        how: "the bottom face has 9.275 MPa against 0.9 R_bp"
      - from: tendons
        given: {M: 90, prestress.M: 80, prestress.R_bp: 18.33}
        checks: {prestress.top_stress: fail}
        how: "the top face has 12.886 MPa against 0.7 R_bp"
      - {from: tendons, given: {prestress.sigma_bp: 25.2}, checks: {prestress.bottom_stress: pass, prestress.top_stress: pass}}
      - from: slab
        checks: {prestress.bottom_stress: skipped, prestress.top_stress: skipped, prestress.initial: skipped, prestress.transfer: skipped}
  - clause: "5.2.17"
    title: {en: Transmission length, ru: Длина зоны передачи напряжения}
    summary:
      en: A tendon with no anchors passes its prestress to the concrete over this length. The prestress should be released gradually.
      ru: На этой длине арматура без анкеров передаёт напряжение бетону. Отпускать натяжение следует плавно.
    quantities:
      prestress.d:
        title: {en: Diameter of the thickest tendon, ru: Наибольший диаметр напрягаемой арматуры}
        symbol: d_s
        unit: mm
        cases:
          - {when: A_sp > 0 and A_spc > 0, value: "max(d_sp, d_spc)"}
          - {when: A_spc > 0, value: d_spc}
          - {value: d_sp}
      prestress.R_bond:
        title: {en: Bond resistance at transfer, ru: Сопротивление сцепления при передаточной прочности}
        symbol: R_{bond}
        unit: MPa
        sign: positive
        value: anchorage.R_bond with (rebar = rebar_p, anchorage.d = d, matrix.B = R_bp, duration = 'short')
      prestress.l_p:
        title: {en: Transmission length, ru: Длина зоны передачи напряжения}
        symbol: l_p
        unit: mm
        formula: "5.20"
        value: max(sigma_1 * d / (4 * R_bond), 10 * d, if(rebar_p in ['K1400', 'K1500'], 300 mm, 200 mm))
        reading: {status: restored, why: {en: "The denominator is lost; it is R_bond·u_s as in (8.4), with area over perimeter equal to d/4.", ru: "Знаменатель утрачен; это R_bond·u_s, как в (8.4), а отношение площади к периметру равно d/4."}}
    examples:
      - from: tendons
        given: {rebar_p: A800, d_sp: 14, d_spc: 10, prestress.sigma_1: 600}
        expect: {prestress.l_p: 536.833 mm}
        how: "600 * 14 / (4 * 2.5 * 0.9 * 1.73859)"
      - {from: tendons, given: {d_sp: 9, d_spc: 12}, expect: {prestress.d: 12 mm}, how: "max(9, 12)"}
      - given: {rebar_p: A800, A_sp: 100, d_sp: 25, prestress.sigma_1: 100, prestress.R_bond: 4}
        expect: {prestress.l_p: 250 mm}
        how: "max(625 / 4, 10 * 25, 200)"
      - given: {rebar_p: A800, A_spc: 100, d_spc: 12, prestress.sigma_1: 100, prestress.R_bond: 4}
        expect: {prestress.l_p: 200 mm}
        how: "max(75, 120, 200)"
      - given: {rebar_p: K1500, A_sp: 100, d_sp: 12, prestress.sigma_1: 100, prestress.R_bond: 4}
        expect: {prestress.l_p: 300 mm}
        how: "max(75, 120, 300)"

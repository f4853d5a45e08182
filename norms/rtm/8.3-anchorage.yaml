# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: "Detailing: anchorage of bars and tendons", ru: "Конструктивные требования: анкеровка арматуры"}

quantities:
  anchorage.compressed:
    title: {en: The bar being anchored or lapped is compressed, ru: Анкеруемый или стыкуемый стержень сжат}
    type: bool
    default: "false"   # a stretched bar needs more length
  anchorage.stress_ratio:
    title: {en: Area of bars that the design needs over the area provided, ru: Отношение требуемой по расчёту площади арматуры к установленной}
    symbol: A_{s,cal}/A_{s,ef}
    sign: positive
    plausible: [0.05, 1]
    default: 1   # fully stressed
  anchorage.reduction:
    title: {en: "Cut in the length for cross bars, end devices or clamping", ru: "Уменьшение длины за счёт поперечных стержней, анкеров или обжатия"}
    symbol: δ
    plausible: [0, 1]
    default: 0

samples:
  anchored_bar:
    given: {rebar: A400, R_s: 355 MPa, d_s: 18 mm, d_f: 0.6 mm, R_fbt: 1.7 MPa}

clauses:
  - clause: "8.3.22"
    title: {en: Ways to anchor a bar, ru: Способы анкеровки}
    summary:
      en: A bar is anchored by a straight length, a bent end, cross bars or an end device, alone or together.
      ru: Стержень анкеруют прямым участком, загибом, поперечными стержнями или анкерным устройством, в том числе в сочетании.

  - clause: "8.3.23"
    title: {en: Which end suits which bar, ru: Выбор способа анкеровки}
    quantities:
      anchorage.end:
        title: {en: End of the bar, ru: Конец стержня}
        choices:
          straight: {title: {en: straight, ru: прямой}, aliases: [прямой]}
          bend: {title: {en: bent at an angle, ru: отгиб (лапка)}, aliases: [лапка, отгиб]}
          hook: {title: {en: hook or loop, ru: крюк или петля}, aliases: [loop, крюк, петля]}
          cross_bars: {title: {en: welded cross bars, ru: приваренные поперечные стержни}}
          device: {title: {en: "plate, nut or other device", ru: "пластина, гайка или иной анкер"}, aliases: [анкер]}
      anchorage.surface:
        title: {en: Surface of the bar, ru: Вид поверхности арматуры}
        choices:
          smooth: {title: {en: smooth, ru: гладкая}, aliases: [гладкая]}
          cold: {title: {en: "ribbed, cold-worked", ru: холоднодеформированная периодического профиля}}
          hot: {title: {en: "ribbed, hot-rolled or heat-treated", ru: горячекатаная или термомеханически обработанная периодического профиля}}
          strand: {title: {en: strand, ru: канат}, aliases: [канат]}
        cases:
          - {when: rebar == 'A240', value: "'smooth'"}
          - {when: "rebar in ['B500', 'Bp1200', 'Bp1300', 'Bp1400', 'Bp1500']", value: "'cold'"}
          - {when: "rebar in ['K1400', 'K1500']", value: "'strand'"}
          - {value: "'hot'"}
    checks:
      anchorage.smooth_end:
        title: {en: End of a smooth bar, ru: Конец гладкого стержня}
        kind: requirement
        when: (given(end) or given(l) or given(lap)) and surface == 'smooth'
        require: end not in ['straight', 'bend']
        say: {en: "A smooth bar needs a hook, a loop, cross bars or an end device.", ru: "Гладкому стержню нужен крюк, петля, поперечные стержни или анкер."}
      anchorage.compressed_end:
        title: {en: End of a compressed ribbed bar, ru: Конец сжатого стержня периодического профиля}
        kind: recommendation
        when: given(end) and compressed and surface != 'smooth'
        require: end not in ['bend', 'hook']
        say: {en: A compressed ribbed bar should not be anchored by a bent end., ru: Сжатый стержень периодического профиля не рекомендуется анкеровать загибом.}
    examples:
      - {given: {rebar: A240}, expect: {anchorage.surface: smooth}, how: "by class"}
      - {given: {rebar: B500}, expect: {anchorage.surface: cold}, how: "by class"}
      - {given: {rebar: K1400}, expect: {anchorage.surface: strand}, how: "by class"}
      - {given: {rebar: A400}, expect: {anchorage.surface: hot}, how: "by class"}
      - {given: {rebar: A240, anchorage.end: hook}, checks: {anchorage.smooth_end: pass}}
      - {given: {rebar: A240, anchorage.end: straight}, checks: {anchorage.smooth_end: fail}}
      - {given: {rebar: A240, anchorage.l: 500 mm}, checks: {anchorage.smooth_end: unchecked}}
      - {given: {rebar: A240, anchorage.lap: 500 mm}, checks: {anchorage.smooth_end: unchecked}}
      - {given: {rebar: A400, anchorage.compressed: true, anchorage.end: straight}, checks: {anchorage.compressed_end: pass}}
      - {given: {rebar: A400, anchorage.compressed: true, anchorage.end: hook}, checks: {anchorage.compressed_end: fail}}
      - {given: {rebar: A400, anchorage.end: bend}, checks: {anchorage.smooth_end: skipped, anchorage.compressed_end: skipped}}
      - {given: {rebar: A240, anchorage.compressed: true, anchorage.end: hook}, checks: {anchorage.compressed_end: skipped}}

  - clause: "8.3.24"
    title: {en: What the anchorage length depends on, ru: От чего зависит длина анкеровки}
    summary:
      en: The length depends on the bar's class, surface, size and end, on the strength and stress of the concrete, and on the details round the bar.
      ru: Длина зависит от класса, профиля, диаметра и конца стержня, от прочности и напряжённого состояния бетона и от конструкции узла.
    encoded_in: [anchorage.l_0_an, anchorage.l_an]

  - clause: "8.3.25"
    title: {en: Bond and the basic anchorage length, ru: Сцепление и базовая длина анкеровки}
    quantities:
      anchorage.d:
        title: {en: "Diameter of the bar, by default the member's thickest", ru: "Диаметр стержня, по умолчанию наибольший в элементе"}
        symbol: d_s
        unit: mm
        sign: positive
        plausible: [3, 80]
        cases:
          - {when: given(d_s) and given(d_sc), value: "max(d_s, d_sc)"}
          - {when: given(d_sc), value: d_sc}
          - {value: d_s}
      anchorage.eta_1:
        title: {en: Factor for the bar's surface, ru: Коэффициент вида поверхности арматуры}
        symbol: η_1
        cases:
          - {when: surface == 'smooth', value: 1.5}
          - {when: surface == 'cold', value: 1.8}
          - {when: surface == 'hot', value: 2.5}
          - value: eta_p with (rebar_p = 'K1500', d_p = d)
            reading:
              status: assumed
              why: {en: This clause has no factor for strands; that of 8.3.31 is taken., ru: Для канатов коэффициент здесь не дан; он принят по п. 8.3.31.}
      anchorage.eta_2:
        title: {en: Factor for the bar's diameter, ru: Коэффициент диаметра арматуры}
        symbol: η_2
        cases:
          - {when: d <= 32 mm, value: 1.0}
          - {when: d <= 40 mm, value: 0.9}
          - refuse: {en: The norm gives the bond of bars only up to 40 mm., ru: Сцепление дано в норме только для стержней до 40 мм.}
      anchorage.eta_3:
        title: {en: Factor for the fibre's diameter, ru: Коэффициент диаметра фибры}
        symbol: η_3
        reading:
          status: restored
          why: {en: "The signs at the limits are smudged; each limit goes with the thinner fibres, as in table 5.7.", ru: "Знаки на границах читаются плохо; граница отнесена к более тонкой фибре, как в таблице 5.7."}
        cases:
          - {when: d_f <= 0.5 mm, value: 1.0}
          - {when: d_f <= 0.8 mm, value: 0.90}
          - {value: 0.80}
      anchorage.R_bond:
        title: {en: Bond resistance of a bar, ru: Расчётное сопротивление сцепления стержня}
        symbol: R_{bond}
        unit: MPa
        sign: positive
        formula: "8.5"
        value: eta_1 * eta_2 * eta_3 * R_fbt
        reading:
          status: restored
          why: {en: The formula is smudged; its four factors are defined below it., ru: Формула читается плохо; четыре её множителя описаны под ней.}
      anchorage.l_0_an:
        title: {en: Basic anchorage length, ru: Базовая длина анкеровки}
        symbol: l_{0,an}
        unit: mm
        formula: "8.4"
        value: R_s * (pi * d^2 / 4) / (R_bond * pi * d)
        reading: &bond_equilibrium
          status: restored
          why: {en: The formula is lost; the bond over this length balances the force in the bar., ru: Формула утрачена; сцепление на этой длине уравновешивает усилие в стержне.}
    examples:
      - from: anchored_bar
        expect: {anchorage.eta_1: 2.5, anchorage.eta_2: 1, anchorage.eta_3: 0.9, anchorage.R_bond: 3.825 MPa, anchorage.l_0_an: 417.647 mm}
        how: "2.5 * 0.9 * 1.7; 355 * 18 / (4 * 3.825)"
      - {from: anchored_bar, given: {rebar: A240, d_s: 32 mm, d_f: 0.5 mm}, expect: {anchorage.R_bond: 2.55 MPa}, how: "1.5 * 1.7"}
      - {from: anchored_bar, given: {rebar: B500, d_s: 32.2 mm, d_f: 0.503 mm}, expect: {anchorage.R_bond: 2.4786 MPa}, how: "1.8 * 0.9 * 0.9 * 1.7"}
      - from: anchored_bar
        given: {d_sc: 40 mm, d_f: 0.8 mm}
        expect: {anchorage.d: 40 mm, anchorage.R_bond: 3.4425 MPa}
        how: "the thicker bar: 2.5 * 0.9 * 0.9 * 1.7"
      - {from: anchored_bar, given: {rebar: K1400, d_s: 15 mm, d_f: 0.805 mm}, expect: {anchorage.R_bond: 2.992 MPa}, how: "2.2 * 0.8 * 1.7"}
      - {given: {d_sc: 12 mm}, expect: {anchorage.d: 12 mm}, how: "the only bar"}
      - {from: anchored_bar, given: {d_s: 40.2 mm}, ask: [anchorage.R_bond], refused: "40 mm"}

  - clause: "8.3.26"
    title: {en: Anchorage length that a bar needs, ru: Требуемая длина анкеровки}
    quantities:
      anchorage.l: {title: {en: Anchorage length provided, ru: Фактическая длина анкеровки}, symbol: l, unit: mm, sign: positive, plausible: [20, 10000], search: {from: 200, to: 4000, step: 10}}
      anchorage.alpha:
        title: {en: Factor for the sign of the stress, ru: Коэффициент напряжённого состояния}
        symbol: α
        cases:
          - {when: compressed, value: 0.75}
          - {value: 1.0}
      anchorage.k_ends:
        title: {en: "What is left of the length after the cut, which is 30 % at most", ru: "Доля длины после уменьшения, но не более чем на 30 %"}
        symbol: k_δ
        value: 1 - min(reduction, 30 %)
      anchorage.l_an_cal:
        title: {en: Anchorage length by calculation, ru: Расчётная длина анкеровки}
        symbol: l_{an,cal}
        unit: mm
        formula: "8.6"
        value: alpha * l_0_an * stress_ratio
        reading: &lost_ratio
          status: restored
          why: {en: The formula is lost in whole or part; its terms are defined below it., ru: Формула утрачена целиком или частично; её члены описаны под ней.}
      anchorage.l_an:
        title: {en: Anchorage length that the bar needs, ru: Требуемая длина анкеровки}
        symbol: l_{an}
        unit: mm
        value: max(k_ends * l_an_cal, 0.3 * l_0_an, 15 * d, 200 mm)
    checks:
      anchorage.length:
        title: {en: Anchorage length of a bar, ru: Длина анкеровки стержня}
        kind: requirement
        when: given(l)
        require: l >= l_an
        say: {en: "The bar is anchored over {anchorage.l} and needs {anchorage.l_an}.", ru: "Длина анкеровки {anchorage.l} при требуемой {anchorage.l_an}."}
    examples:
      - {from: anchored_bar, expect: {anchorage.alpha: 1, anchorage.l_an: 417.647 mm}, how: "the basic length"}
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.compressed: true, anchorage.stress_ratio: 0.8, anchorage.reduction: 10 %}
        expect: {anchorage.l_an_cal: 540 mm, anchorage.l_an: 486 mm}
        how: "0.75 * 900 * 0.8 * 0.9"
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.reduction: 45 %}
        expect: {anchorage.k_ends: 0.7, anchorage.l_an: 630 mm}
        how: "cut by 30 % at most"
      - {given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.stress_ratio: 0.2}, expect: {anchorage.l_an: 270 mm}, how: "0.3 * 900"}
      - {given: {anchorage.l_0_an: 220 mm, d_s: 16 mm}, expect: {anchorage.l_an: 240 mm}, how: "15 * 16"}
      - {given: {anchorage.l_0_an: 150 mm, d_s: 8 mm}, expect: {anchorage.l_an: 200 mm}, how: "the floor"}
      - {given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.l: 900 mm}, checks: {anchorage.length: pass}}
      - {given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.l: 895 mm}, checks: {anchorage.length: fail}}

  - clause: "8.3.27"
    title: {en: Force in a bar near its end, ru: Усилие в стержне в зоне анкеровки}
    quantities:
      anchorage.l_s:
        title: {en: Distance from the end of the bars to the section, ru: Расстояние от конца стержней до рассматриваемого сечения}
        symbol: l_s
        unit: mm
        plausible: [10, 20000]
      anchorage.N_s:
        title: {en: Force that the stretched bars can take there, ru: "Усилие, воспринимаемое растянутыми стержнями"}
        symbol: N_s
        unit: kN
        formula: "8.7"
        value: R_s * steel.A_t * min(l_s / l_an with (stress_ratio = 1, compressed = false), 1)
        reading:
          status: restored
          why: {en: The fraction is smudged; its two lengths are defined below it., ru: Дробь читается плохо; обе длины описаны под формулой.}
      anchorage.N_sp:
        title: {en: Force that the tendons can take there, ru: "Усилие, воспринимаемое напрягаемой арматурой"}
        symbol: N_{sp}
        unit: kN
        value: R_sp * A_sp * min(l_s / l_an_p with (stress_ratio = 1), 1)
        reading:
          status: assumed
          why: {en: The norm gives (8.7) for bars alone; it is applied to tendons with their own length., ru: Формула (8.7) дана только для ненапрягаемых стержней и применена к напрягаемым с их длиной анкеровки.}
    examples:
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, R_s: 355 MPa, A_s: 402 mm^2, anchorage.l_s: 300 mm, anchorage.stress_ratio: 0.5, anchorage.compressed: true}
        expect: {anchorage.N_s: 47.57 kN}
        how: "355 * 402 * 300 / 900, at full tension whatever is given"
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, R_s: 355 MPa, A_s: 402 mm^2, anchorage.l_s: 1000 mm}
        expect: {anchorage.N_s: 142.71 kN}
        how: "355 * 402"
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_s: 300 mm, anchorage.stress_ratio: 0.5}
        expect: {anchorage.N_sp: 53.515 kN}
        how: "695 * 308 * 300 / 1200"
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_s: 1500 mm}
        expect: {anchorage.N_sp: 214.06 kN}
        how: "695 * 308"

  - clause: "8.3.28"
    title: {en: Bars at a free end support, ru: Запуск стержней за грань свободной опоры}
    quantities:
      anchorage.l_support:
        title: {en: Length of the bars past the support's inner face, ru: Длина запуска стержней за внутреннюю грань опоры}
        symbol: l_{sup}
        unit: mm
        plausible: [10, 10000]
      anchorage.l_support_min:
        title: {en: Least length past the support's face, ru: Наименьшая длина запуска за грань опоры}
        symbol: l_{sup,min}
        unit: mm
        cases:
          - when: abs(Q) <= min(shear.Q_ult, shear.Q_strut) and (not given(shear.M_incl) or shear.M_incl <= shear.M_ult)
            label: {en: the inclined sections hold, ru: прочность наклонных сечений обеспечена}
            value: 5 * d
          - value: l_an
    checks:
      anchorage.support:
        title: {en: Bars past the face of a free support, ru: Запуск стержней за грань свободной опоры}
        kind: requirement
        when: given(l_support)
        require: l_support >= l_support_min
    examples:
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: -200 kN, anchorage.l_support: 80 mm}
        checks: {anchorage.support: pass}
        how: "5 * 16"
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: -200 kN, anchorage.l_support: 79.5 mm}
        checks: {anchorage.support: fail}
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: -201 kN}
        expect: {anchorage.l_support_min: 900 mm}
        how: "the full anchorage length"
      - given: {d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: 100 kN, shear.M_ult: 90 kN*m, shear.M_incl: 90 kN*m}
        expect: {anchorage.l_support_min: 80 mm}
        how: "the moment of 6.4.5 is just held"
      - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: 100 kN, shear.M_ult: 90 kN*m, shear.M_incl: 90.5 kN*m}
        expect: {anchorage.l_support_min: 900 mm}
        how: "it is not"

  - clause: "8.3.29"
    title: {en: End devices, ru: Специальные анкеры}
    summary:
      en: The concrete under a plate, nut or head must pass the check for local compression. A welded device must suit the steel and the way it is welded.
      ru: Бетон под пластиной, гайкой или головкой проверяют на смятие. Для приварных деталей учитывают свариваемость стали и условия сварки.
    confirm: given(anchorage.end) and anchorage.end == 'device'

  - clause: "8.3.30"
    title: {en: Ways to anchor a tendon, ru: Способы анкеровки напрягаемой арматуры}
    summary:
      en: A tendon is anchored either by bond along a straight end or by an end device.
      ru: Напрягаемую арматуру анкеруют либо сцеплением прямого конца, либо анкерным устройством.

  - clause: "8.3.31"
    title: {en: Bond and the basic anchorage length of a tendon, ru: Сцепление и базовая длина анкеровки напрягаемой арматуры}
    quantities:
      anchorage.d_p:
        title: {en: "Diameter of the tendon, by default the member's thickest", ru: "Диаметр напрягаемой арматуры, по умолчанию наибольший"}
        symbol: d_{sp}
        unit: mm
        sign: positive
        plausible: [3, 50]
        cases:
          - {when: given(d_sp) and given(d_spc), value: "max(d_sp, d_spc)"}
          - {when: given(d_spc), value: d_spc}
          - {value: d_sp}
      anchorage.eta_p:
        title: {en: Factor for the tendon's surface, ru: Коэффициент вида поверхности напрягаемой арматуры}
        symbol: η
        cases:
          - {when: "rebar_p in ['A600', 'A800', 'A1000']", value: 2.5}
          - {when: "rebar_p in ['K1400', 'K1500'] and d_p >= 9 mm", value: 2.2}
          - {when: "rebar_p not in ['K1400', 'K1500'] and d_p >= 4 mm", value: 1.8}
          - {when: (rebar_p == 'Bp1500' and d_p == 3 mm) or (rebar_p == 'K1500' and d_p == 6 mm), value: 1.7}
          - refuse:
              en: The norm gives no bond for a tendon of this class and diameter. Give anchorage.eta_p.
              ru: Для арматуры такого класса и диаметра сцепление в норме не дано. Задайте anchorage.eta_p.
      anchorage.R_bond_p:
        title: {en: Bond resistance of a tendon, ru: Расчётное сопротивление сцепления напрягаемой арматуры}
        symbol: R_{bond}
        unit: MPa
        sign: positive
        formula: "8.9"
        value: eta_p * R_fbt
      anchorage.l_0_an_p:
        title: {en: Basic anchorage length of a tendon, ru: Базовая длина анкеровки напрягаемой арматуры}
        symbol: l_{0,an}
        unit: mm
        formula: "8.8"
        value: R_sp * (pi * d_p^2 / 4) / (R_bond_p * pi * d_p)
        reading: *bond_equilibrium
    examples:
      - given: {rebar_p: A800, R_sp: 695 MPa, d_sp: 14 mm, R_fbt: 1.9 MPa}
        expect: {anchorage.R_bond_p: 4.75 MPa, anchorage.l_0_an_p: 512.105 mm}
        how: "2.5 * 1.9; 695 * 14 / (4 * 4.75)"
      - {given: {rebar_p: K1400, d_sp: 9 mm}, expect: {anchorage.eta_p: 2.2}, how: "by class and diameter"}
      - {given: {rebar_p: Bp1400, d_sp: 4 mm}, expect: {anchorage.eta_p: 1.8}, how: "by class and diameter"}
      - {given: {rebar_p: Bp1200, d_sp: 9 mm}, expect: {anchorage.eta_p: 1.8}, how: "by class and diameter"}
      - {given: {rebar_p: Bp1500, d_sp: 3 mm}, expect: {anchorage.eta_p: 1.7}, how: "by class and diameter"}
      - {given: {rebar_p: K1500, d_sp: 6 mm}, expect: {anchorage.eta_p: 1.7}, how: "by class and diameter"}
      - {given: {rebar_p: K1500, d_sp: 8.95 mm}, ask: [anchorage.eta_p], refused: "no bond"}
      - {given: {rebar_p: Bp1500, d_sp: 3.98 mm}, ask: [anchorage.eta_p], refused: "no bond"}
      - {given: {rebar_p: Bp1400, d_sp: 3 mm}, ask: [anchorage.eta_p], refused: "no bond"}
      - {given: {rebar_p: K1400, d_sp: 6 mm}, ask: [anchorage.eta_p], refused: "no bond"}
      - {given: {d_sp: 12 mm, d_spc: 14 mm}, expect: {anchorage.d_p: 14 mm}, how: "the thicker"}
      - {given: {d_spc: 10 mm}, expect: {anchorage.d_p: 10 mm}, how: "the only one"}

  - clause: "8.3.32"
    title: {en: Anchorage length that a tendon needs, ru: Требуемая длина анкеровки напрягаемой арматуры}
    quantities:
      anchorage.l_tendon: {title: {en: Straight anchorage length that the tendon has, ru: Фактическая длина прямой анкеровки напрягаемой арматуры}, symbol: l, unit: mm, sign: positive, plausible: [20, 10000]}
      anchorage.l_an_p:
        title: {en: Anchorage length that the tendon needs, ru: Требуемая длина анкеровки напрягаемой арматуры}
        symbol: l_{an}
        unit: mm
        formula: "8.10"
        value: max(l_0_an_p * stress_ratio, 15 * d_p, 200 mm)
        reading: *lost_ratio
    checks:
      anchorage.tendon_length:
        title: {en: Anchorage length of a tendon, ru: Длина анкеровки напрягаемой арматуры}
        kind: requirement
        when: given(l_tendon)
        require: l_tendon >= l_an_p
    examples:
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.stress_ratio: 0.7}
        expect: {anchorage.l_an_p: 840 mm}
        how: "1200 * 0.7"
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.stress_ratio: 0.1}
        expect: {anchorage.l_an_p: 210 mm}
        how: "15 * 14"
      - {given: {anchorage.l_0_an_p: 150 mm, d_sp: 5 mm}, expect: {anchorage.l_an_p: 200 mm}, how: "the floor"}
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_tendon: 1200 mm}
        checks: {anchorage.tendon_length: pass}
      - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_tendon: 1195 mm}
        checks: {anchorage.tendon_length: fail}

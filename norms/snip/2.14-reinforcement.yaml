# yaml-language-server: $schema=../../schemas/norm.schema.json
title: {en: Reinforcement, ru: Арматура}

clauses:
  - clause: "2.14"
    title: {en: Kinds of reinforcement, ru: Виды арматуры}
    summary:
      en: Woven, plaited and welded meshes are used, with bars and wire to СНиП 2.03.01-84.
      ru: Применяют тканые, плетёные и сварные сетки, а также стержни и проволоку по СНиП 2.03.01-84.

  - clause: "2.15"
    title: {en: Meshes, ru: Сетки}
    summary:
      en: Working meshes are the woven and welded ones of appendix 2. Plaited mesh serves only as nominal reinforcement.
      ru: Рабочие сетки — тканые и сварные из приложения 2. Плетёные годятся лишь как конструктивная арматура.
    encoded_in: [table_meshes]
    quantities:
      mesh:
        title:
          en: "Mesh of appendix 2: opening and wire diameter, as in 10-1,0"
          ru: "Сетка по приложению 2: ячейка и диаметр проволоки, например 10-1,0"
        choices:
          "6-0,7": {aliases: ["№6-0,7", "6-07", "№6-07"]}
          "7-0,7": {aliases: ["№7-0,7", "7-07", "№7-07"]}
          "8-0,7": {aliases: ["№8-0,7", "8-07", "№8-07"]}
          "8-1,2": {aliases: ["№8-1,2"]}
          "9-1,0": {aliases: ["№9-1,0", "9-1", "№9-1"]}
          "10-1,0": {aliases: ["№10-1,0", "10-1", "№10-1"]}
          "12-1,2": {aliases: ["№12-1,2"]}
          "12,5-0,5": {aliases: ["№12,5-0,5", "12,5-05", "№12,5-05"]}

  - clause: "2.16"
    title: {en: Choice of bars and wire, ru: Выбор стержневой и проволочной арматуры}
    summary:
      en: Bars, wire and the steel of embedded parts are chosen by СНиП 2.03.01-84.
      ru: Стержни, проволоку и сталь закладных деталей выбирают по СНиП 2.03.01-84.
    quantities:
      rebar:
        title: {en: Class of the longitudinal bars, ru: Класс продольной арматуры}
        choices:
          A240: {aliases: [A-I]}
          A300: {aliases: [A-II]}
          A400: {aliases: [A-III, A400C]}
          B500: {aliases: [Bp-I, B500C, Bp500]}
          A-IIIv: {aliases: [A-IIIв, A540]}
          A600: {aliases: [A-IV, At-IV]}
          A800: {aliases: [A-V, At-V]}
          A1000: {aliases: [A-VI, At-VI]}
          B-II: {aliases: [B-2]}
          Bp-II: {aliases: [Bp-2]}
          K-7: {aliases: [K7]}
          K-19: {aliases: [K19]}
      rebar_w:
        title: {en: Class of the transverse bars, ru: Класс поперечной арматуры}
        choices:
          A240: {aliases: [A-I]}
          A300: {aliases: [A-II]}
          A400: {aliases: [A-III, A400C]}
          B500: {aliases: [Bp-I, B500C, Bp500]}
      rebar_p:
        title: {en: Class of the tendons, ru: Класс напрягаемой арматуры}
        choices:
          A400: {aliases: [A-III, A400C]}
          A-IIIv: {aliases: [A-IIIв, A540]}
          A600: {aliases: [A-IV, At-IV]}
          A800: {aliases: [A-V, At-V]}
          A1000: {aliases: [A-VI, At-VI]}
          B-II: {aliases: [B-2]}
          Bp-II: {aliases: [Bp-2]}
          K-7: {aliases: [K7]}
          K-19: {aliases: [K19]}
      steel:
        title: {en: Kind of steel in the bars, ru: Вид ненапрягаемой арматуры}
        choices: [mild, hard, wire]
        value: table_steels(rebar)
      steel_p:
        title: {en: Kind of steel in the tendons, ru: Вид напрягаемой арматуры}
        choices: [mild, hard, wire]
        value: table_steels(rebar_p)
      d_bar:
        title: {en: Diameter of the thickest bars, ru: Наибольший диаметр ненапрягаемой арматуры}
        symbol: d_s
        unit: mm
        cases:
          - {when: given(d_sc) and given(d_s), value: "max(d_s, d_sc)"}
          - {when: given(d_sc), value: d_sc}
          - {value: d_s}
      d_p:
        title: {en: Diameter of the thickest tendons, ru: Наибольший диаметр напрягаемой арматуры}
        symbol: d_{sp}
        unit: mm
        value: max(if(A_sp > 0, d_sp, 0), if(A_spc > 0, d_spc, 0))
      d_p_least:
        title: {en: Diameter of the thinnest tendons, ru: Наименьший диаметр напрягаемой арматуры}
        symbol: d_{sp,min}
        unit: mm
        value: min(if(A_sp > 0, d_sp, d_p), if(A_spc > 0, d_spc, d_p))
    examples:
      - given: {rebar: А-III, rebar_p: Вр-II, A_s: 2Ø6+1Ø4, A_sc: 1Ø8, A_sp: 2Ø5, A_spc: 1Ø4}
        expect: {steel: mild, steel_p: wire, d_bar: 8 mm, d_p: 5 mm, d_p_least: 4 mm, A_s: 69.115 mm^2,
                 A_sc: 50.2655 mm^2, A_sp: 39.2699 mm^2, A_spc: 12.5664 mm^2}
        how: A_s = pi * (2 * 36 + 16) / 4; A_sc = pi * 64 / 4; A_sp = 2 * pi * 25 / 4; A_spc = pi * 16 / 4
      - given: {rebar_p: A800, A_sc: 3Ø6+2Ø5, A_spc: 3Ø10, A_sw: 2Ø4 шаг 100}
        expect: {d_bar: 6 mm, d_p: 10 mm, d_p_least: 10 mm, A_sc: 124.093 mm^2, A_spc: 235.619 mm^2, A_sw: 25.1327 mm^2}
        how: A_sc = pi * (3 * 36 + 2 * 25) / 4; A_spc = 3 * pi * 100 / 4; A_sw = 2 * pi * 16 / 4
      - given: {A_s: 3Ø6+2Ø5, A_sc: 2Ø5}
        expect: {A_s: 124.093 mm^2, A_sc: 39.2699 mm^2}
        how: A_s = pi * (3 * 36 + 2 * 25) / 4; A_sc = 2 * pi * 25 / 4
      - {given: {rebar_p: K-7, A_sp: 2Ø9}, ask: [A_sp], refused: "strand"}
      - {given: {rebar_p: K-7, A_spc: 2Ø9}, ask: [A_spc], refused: "strand"}
      - given: {A_s: 2Ø6+1Ø6, A_sc: 1Ø5+1Ø5}
        expect: {A_s: 84.823 mm^2, A_sc: 39.2699 mm^2}
        how: A_s = 3 * pi * 36 / 4; A_sc = 2 * pi * 25 / 4
      - {from: sheet, expect: {d_p: 0 mm}, how: no tendons}

  - clause: "2.17"
    title: {en: Strength of bars and wire, ru: Сопротивления стержневой и проволочной арматуры}
    summary:
      en: The working factors of СНиП 2.03.01-84, for repeated loading and within a transfer length, are not applied.
        Where they bear, give R_s or R_sp reduced by them.
      ru: Коэффициенты условий работы по СНиП 2.03.01-84 (повторные нагрузки, зона передачи напряжений) не учтены. Где
        они нужны, задайте R_s или R_sp с их учётом.
    confirm: prestressed or (has_bars and repeated_load)
    quantities:
      R_s:
        title: {en: Design tensile strength of the bars, ru: Расчётное сопротивление арматуры растяжению}
        symbol: R_s
        unit: MPa
        sign: positive
        plausible: [150, 1500]
        cases:
          - {when: steel == 'wire', value: "table_wires(rebar, d_bar)"}
          - when:
              rebar == 'A400' and ((given(d_s) and d_s < 10 mm) or (given(d_sc) and not given(d_s) and d_sc < 10 mm))
            label: {en: А-III of 6 to 8 mm, ru: А-III диаметром 6–8 мм}
            value: 355 MPa
            reading:
              status: unconfirmed
              why:
                en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
                ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
          - {value: "table_bars(rebar, 'R_s')"}
      R_sc:
        title: {en: Design compressive strength of the bars, ru: Расчётное сопротивление арматуры сжатию}
        symbol: R_{sc}
        unit: MPa
        sign: positive
        plausible: [150, 600]
        cases:
          - when: given(rebar) and rebar == 'A-IIIv'
            label: {en: bars hardened by stretching, ru: "стержни, упрочнённые вытяжкой"}
            value: 200 MPa
            reading:
              status: unconfirmed
              why:
                en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
                ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
          - {value: "min(R_s, 390 MPa)"}
      R_sw:
        title: {en: Design strength of the transverse bars, ru: Расчётное сопротивление поперечной арматуры}
        symbol: R_{sw}
        unit: MPa
        sign: positive
        plausible: [100, 600]
        value: table_bars(rebar_w, 'R_sw')
      R_sp:
        title: {en: Design tensile strength of the tendons, ru: Расчётное сопротивление напрягаемой арматуры растяжению}
        symbol: R_{sp}
        unit: MPa
        sign: positive
        plausible: [400, 1600]
        cases:
          - {when: steel_p == 'wire', value: "table_wires(rebar_p, d_p)"}
          - {value: "table_bars(rebar_p, 'R_s')"}
      R_sp_ser:
        title: {en: Strength of the tendons in service, ru: Сопротивление напрягаемой арматуры для второй группы}
        symbol: R_{sp,ser}
        unit: MPa
        sign: positive
        cases:
          - {when: rebar_p == 'A400', value: 390 MPa}
          - {when: rebar_p == 'A-IIIv', value: 540 MPa}
          - {when: "rebar_p in ['A600', 'A800']", value: 1.15 * R_sp}
          - {value: 1.2 * R_sp}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    checks:
      prestress.initial:
        title: {en: Initial prestress within its limits, ru: Пределы начального напряжения}
        kind: requirement
        when: prestressed
        require: 0.3 * R_sp_ser <= 0.95 * sigma_sp and 1.05 * sigma_sp <= R_sp_ser
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    examples:
      - given: {rebar: A400, A_s: 1Ø10, A_sc: 1Ø6, rebar_w: A240}
        expect: {R_s: 365 MPa, R_sc: 365 MPa, R_sw: 175 MPa}
        how: А-III from 10 mm; А-I
      - {given: {rebar: A400, A_s: 1Ø9.9}, expect: {R_s: 355 MPa}, how: thinner А-III}
      - {given: {rebar: A400, A_sc: 1Ø9.9}, expect: {R_s: 355 MPa}, how: thinner А-III at the top alone}
      - {given: {rebar: A400, A_sc: 1Ø10}, expect: {R_s: 365 MPa}, how: А-III from 10 mm}
      - given: {rebar: Bp-II, A_s: 2Ø4, rebar_p: A800}
        expect: {R_s: 1145 MPa, R_sc: 390 MPa, R_sp: 680 MPa, R_sp_ser: 782 MPa}
        how: R_sp_ser = 680 * 1.15
      - given: {rebar: А-IIIв, rebar_p: А-IIIв}
        expect: {R_s: 450 MPa, R_sc: 200 MPa, E_s: 180000 MPa, R_sp_ser: 540 MPa, steel: mild}
        how: А-IIIв with only its elongation controlled
      - given: {rebar_p: К-19, A_sp: 129 mm^2, d_sp: 14 mm, prestress.release: 36}
        expect: {R_sp: 1175 MPa, R_sp_ser: 1410 MPa, E_sp: 180000 MPa, prestress.n_p: 61}
        how: R_sp_ser = 1175 * 1.2; n_p = 36 + 25
      - {given: {R_s: 400 MPa}, expect: {R_sc: 390 MPa}, how: no class is needed}
      - {given: {rebar_p: A-III}, expect: {R_sp: 365 MPa, R_sp_ser: 390 MPa}, how: А-III}
      - {from: prestressed_panel, expect: {R_sp: 1045 MPa, R_sp_ser: 1254 MPa}, how: R_sp_ser = 1045 * 1.2}
      - {from: prestressed_panel, given: {R_sp_ser: 1050 MPa}, checks: {prestress.initial: pass}}
      - {from: prestressed_panel, given: {R_sp_ser: 1045 MPa}, checks: {prestress.initial: fail}}
      - {from: prestressed_panel, given: {R_sp_ser: 950 MPa, sigma_sp: 300 MPa}, checks: {prestress.initial: pass}}
      - {from: prestressed_panel, given: {R_sp_ser: 950 MPa, sigma_sp: 298 MPa}, checks: {prestress.initial: fail}}
      - {given: {rebar: A240, rebar_w: A300}, expect: {R_s: 225 MPa, R_sw: 225 MPa}, how: А-I and А-II}
      - given: {rebar: A300, rebar_w: A400}
        expect: {R_s: 280 MPa, R_sw: 290 MPa, E_s: 210000 MPa}
        how: А-II and А-III
      - given: {rebar: B500, rebar_w: B500, rebar_p: A1000}
        expect: {R_s: 360 MPa, R_sw: 260 MPa, E_s: 170000 MPa, R_sp: 815 MPa, E_sp: 190000 MPa}
        how: Вр-I and А-VI

  - clause: "2.18"
    title: {en: Characteristic strength of mesh wire, ru: Нормативное сопротивление проволоки сеток}
    quantities:
      R_m_u:
        title: {en: Least breaking stress of the mesh wire, ru: Наименьшее временное сопротивление проволоки сетки}
        symbol: σ_u
        unit: MPa
        sign: positive
        plausible: [200, 2000]
      R_m_ser:
        title: {en: Characteristic strength of the mesh wire, ru: Нормативное сопротивление проволоки сеток}
        symbol: R_{m,ser}
        unit: MPa
        cases:
          - {when: given(R_m_u), value: 0.8 * R_m_u}
          - {value: 245 MPa}
    checks:
      mix.mesh_strength:
        title:
          en: The mesh wire is as strong as table 4 takes it to be
          ru: Прочность проволоки сеток не ниже принятой в таблице 4
        kind: requirement
        when: given(R_m_u) or given(R_m_ser)
        require: 1.1 * R_m_d >= R_m
    examples:
      - {given: {R_m_u: 400 MPa}, expect: {R_m_ser: 320 MPa}, how: R_m_ser = 0.8 * 400}
      - {from: sheet, given: {R_m_ser: 245 MPa}, checks: {mix.mesh_strength: pass}}
      - {from: sheet, given: {R_m_u: 304 MPa}, checks: {mix.mesh_strength: fail}}

  - clause: "2.19"
    title: {en: Material factor of meshes, ru: Коэффициент безопасности по материалу сеток}
    quantities:
      R_m_d:
        title:
          en: Design strength of the meshes before the working factor 1.1 of 2.20
          ru: Расчётное сопротивление сеток без коэффициента условий работы 1,1 по п. 2.20
        symbol: R_{m,d}
        unit: MPa
        value: R_m_ser / 1.1
    examples:
      - {from: sheet, expect: {R_m_d: 222.727 MPa}, how: R_m_d = 245 / 1.1}

  - clause: "2.20"
    title: {en: Design strength of meshes, ru: Расчётные сопротивления сеток}
    tables:
      table_4:
        number: "4"
        title: {en: Design strength of meshes, ru: Расчётные сопротивления сеток}
        rows: {label: mesh, lookup: exact}
        fields: {R_m: MPa, R_mw: MPa, R_mc: MPa}
        grid:
          woven | welded: [245, 206, 245]
      table_5:
        number: "5"
        title: {en: Factor on compressed meshes, ru: Коэффициент условий работы сжатых сеток}
        rows: {label: μ_m, lookup: band}
        grid:
          < 0.015:      1
          0.015..0.025: 0.75
    quantities:
      R_m:
        title: {en: Design tensile strength of the meshes, ru: Расчётное сопротивление сеток растяжению}
        symbol: R_m
        unit: MPa
        sign: positive
        plausible: [100, 1000]
        value: gamma_m_r * table_4(mesh_kind, 'R_m')
      R_mw:
        title:
          en: Design strength of the cross wires in shear
          ru: Расчётное сопротивление поперечных проволок при расчёте на поперечную силу
        symbol: R_{mw}
        unit: MPa
        sign: positive
        plausible: [80, 1000]
        value: gamma_m_r * table_4(mesh_kind, 'R_mw')
      gamma_m2:
        title: {en: Factor on compressed meshes, ru: Коэффициент условий работы сжатых сеток}
        symbol: γ_{m2}
        cases:
          - when: mu_m > 0.025
            refuse:
              en: The mesh ratio mu_m exceeds 0.025, where table 5 of clause 2.20 ends. Use fewer layers, a lighter mesh
                or a thicker wall.
              ru: Коэффициент сетчатого армирования mu_m больше 0,025 — предела таблицы 5 п. 2.20. Уменьшите число
                слоёв, возьмите более лёгкую сетку или утолщите стенку.
          - {value: table_5(mu_m)}
      R_mc:
        title: {en: Design compressive strength of the meshes, ru: Расчётное сопротивление сеток сжатию}
        symbol: R_{mc}
        unit: MPa
        sign: positive
        value: gamma_m2 * gamma_m_r * table_4(mesh_kind, 'R_mc')
    examples:
      - {from: sheet, given: {mu_m: 1.49 %}, expect: {R_m: 245 MPa, R_mw: 206 MPa, R_mc: 245 MPa}, how: below 0.015}
      - {from: sheet, given: {mu_m: 1.5 %}, expect: {R_mc: 183.75 MPa}, how: R_mc = 0.75 * 245}
      - {from: sheet, given: {mu_m: 2.5 %}, expect: {gamma_m2: 0.75}, how: the end of table 5}
      - {from: sheet, given: {mu_m: 2.51 %}, ask: [bending.M_ult], refused: "0.025"}

  - clause: "2.21"
    title: {en: Meshes under repeated loading, ru: Сетки при многократно повторяющейся нагрузке}
    summary:
      en: Under many repeated loads the meshes take the working factor that СНиП 2.03.01-84 gives to bars of class А-II.
        Fatigue of the concrete and the bars is not checked here.
      ru: При многократно повторяющейся нагрузке к сеткам применяют коэффициент условий работы СНиП 2.03.01-84 для
        арматуры А-II. Выносливость бетона и стержней здесь не проверяется.
    confirm: repeated_load
    quantities:
      gamma_m_repeated:
        title:
          en: Working factor of А-II bars under repeated loading, by СНиП 2.03.01-84; give it only for such loading
          ru: Коэффициент условий работы арматуры А-II при многократной нагрузке по СНиП 2.03.01-84; задаётся только при
            такой нагрузке
        symbol: γ_{s3}
        sign: positive
        plausible: [0.2, 1]
      cracks.repeated:
        title: {en: The load is repeated many times, ru: Нагрузка многократно повторяется}
        type: bool
      repeated_load:
        title: {en: The rules for repeated loading apply, ru: Действуют правила для многократно повторяющейся нагрузки}
        type: bool
        value: given(gamma_m_repeated) or (given(cracks.repeated) and cracks.repeated)
      gamma_m_r:
        title:
          en: Factor on the meshes for repeated loading
          ru: Коэффициент условий работы сеток при многократной нагрузке
        symbol: γ_{mr}
        value: if(repeated_load, gamma_m_repeated, 1)
    examples:
      - from: sheet
        given: {gamma_m_repeated: 0.7}
        expect: {R_m: 171.5 MPa, R_mw: 144.2 MPa, R_mc: 171.5 MPa}
        how: R_m = 0.7 * 245; R_mw = 0.7 * 206; R_mc = 0.7 * 245
      - {from: sheet, given: {cracks.repeated: true}, ask: [R_m], refused: "gamma_m_repeated"}
      - {from: sheet, given: {cracks.repeated: false}, expect: {R_m: 245 MPa}, how: no reduction}

  - clause: "2.22"
    title: {en: Modulus of the reinforcement, ru: Модули упругости арматуры}
    quantities:
      E_m:
        title: {en: Modulus of the meshes, ru: Модуль упругости сеток}
        symbol: E_m
        unit: MPa
        sign: positive
        plausible: [50000, 220000]
        value: 150000 MPa
      E_s:
        title: {en: Modulus of the bars, ru: Модуль упругости арматуры}
        symbol: E_s
        unit: MPa
        sign: positive
        plausible: [150000, 220000]
        value: table_bars(rebar, 'E_s')
      E_sp:
        title: {en: Modulus of the tendons, ru: Модуль упругости напрягаемой арматуры}
        symbol: E_{sp}
        unit: MPa
        sign: positive
        plausible: [150000, 220000]
        value: table_bars(rebar_p, 'E_s')
    examples:
      - given: {rebar: A240, rebar_p: K-7}
        expect: {E_m: 150000 MPa, E_s: 210000 MPa, E_sp: 180000 MPa}
        how: А-I and К-7

  - clause: "2.23"
    title: {en: Transfer length, ru: Длина зоны передачи напряжений}
    summary:
      en: The transfer length of tendons without anchors is found by СНиП 2.03.01-84. Here the prestress is taken as
        released gradually.
      ru: Длину зоны передачи напряжений арматуры без анкеров находят по СНиП 2.03.01-84. Здесь отпуск натяжения принят
        плавным.
    tables:
      table_transfer:
        title:
          en: Factors of the transfer length for strand
          ru: Коэффициенты длины зоны передачи напряжений для канатов
        rows: {label: d, unit: mm, lookup: exact}
        fields: {omega_p: "1", lambda_p: "1"}
        grid:
          6:  [1.40, 40]
          9:  [1.25, 30]
          12: [1.10, 25]
          14: [1.00, 25]
          15: [1.00, 25]
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      table_transfer_wire:
        title:
          en: Factors of the transfer length for wire Вр-II
          ru: Коэффициенты длины зоны передачи напряжений для проволоки Вр-II
        rows: {label: d, unit: mm, lookup: exact}
        fields: {omega_p: "1", lambda_p: "1"}
        grid:
          3: [1.40, 60]
          4: [1.40, 50]
          5: [1.40, 40]
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    quantities:
      prestress.release:
        title:
          en: Stress in the tendons at transfer over the strength of the concrete
          ru: Отношение напряжения в арматуре при отпуске к передаточной прочности
        symbol: σ_{sp}/R_{bp}
        value: P_1 / (A_p * R_bp)
      prestress.n_p:
        title: {en: Transfer length in diameters, ru: Длина зоны передачи напряжений в диаметрах}
        symbol: l_p/d
        cases:
          - when: rebar_p == 'B-II'
            refuse:
              en: "Smooth wire has no transfer length: it needs the anchors of 5.38."
              ru: "У гладкой проволоки нет зоны передачи напряжений: ей нужны анкеры по п. 5.38."
          - when: rebar_p in ['K-7', 'K-19']
            value: table_transfer(d_p, 'omega_p') * release + table_transfer(d_p, 'lambda_p')
          - when: rebar_p == 'Bp-II'
            value: table_transfer_wire(d_p, 'omega_p') * release + table_transfer_wire(d_p, 'lambda_p')
          - {value: "max(0.25 * release + 10, 15)"}
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
      prestress.l_p:
        title: {en: Transfer length, ru: Длина зоны передачи напряжений}
        symbol: l_p
        unit: mm
        sign: positive
        value: if(concrete_kind == 'fine_Be', 1.2, 1) * n_p * d_p
        reading:
          status: unconfirmed
          why:
            en: Recalled from СНиП 2.03.01-84, which the norm refers to; no copy was seen.
            ru: По памяти из СНиП 2.03.01-84, на который ссылаются нормы; с текстом не сверено.
    examples:
      - from: prestressed_panel
        given: {prestress.P_1: 28 kN}
        expect: {prestress.l_p: 378.254 mm}
        how: l_p = (1.4 * 28000 / (12.5 * pi * 28) + 40) * 5
      - given: {rebar_p: K-7, A_sp: 51 mm^2, d_sp: 9 mm, prestress.release: 36, concrete_kind: fine_Be}
        expect: {prestress.l_p: 810 mm}
        how: l_p = 1.2 * (1.25 * 36 + 30) * 9
      - {given: {rebar_p: A800, prestress.release: 26}, expect: {prestress.n_p: 16.5}, how: n_p = 0.25 * 26 + 10}
      - {given: {rebar_p: A800, prestress.release: 16}, expect: {prestress.n_p: 15}, how: the least for bars}
      - {given: {rebar_p: B-II}, ask: [prestress.n_p], refused: "5.38"}

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 2.16: Choice of bars and wire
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

  # clause 2.17: Strength of bars and wire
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
  - {given: {rebar: A300, rebar_w: A400}, expect: {R_s: 280 MPa, R_sw: 290 MPa, E_s: 210000 MPa}, how: А-II and А-III}
  - given: {rebar: B500, rebar_w: B500, rebar_p: A1000}
    expect: {R_s: 360 MPa, R_sw: 260 MPa, E_s: 170000 MPa, R_sp: 815 MPa, E_sp: 190000 MPa}
    how: Вр-I and А-VI

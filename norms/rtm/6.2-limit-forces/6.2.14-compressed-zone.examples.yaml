# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.2.15: Limit of the relative depth
  - given: {R_b: 20, concrete_kind: fine_A, rebar: A600}
    expect: {xi_R: 0.345369}
    how: 0.64 / (1 + 1020 / 500 * (1 - 0.64 / 1.1))
  - given: {A_sp: 300, rebar_p: A800, prestress.sigma_2: 480}
    expect: {steel.sigma_sR: 763 MPa}
    how: 695 + 500 - 0.9 * 480
  - given: {A_sp: 300, rebar_p: A800, prestress.sigma_2: 480, steel.delta_sigma_sp: 50}
    expect: {steel.sigma_sR: 713 MPa}
    how: 695 + 500 - 0.9 * 480 - 50
  - given: {A_sp: 300, rebar_p: K1400, prestress.sigma_2: 800, A_s: 100, rebar: A400}
    expect: {steel.sigma_sR: 995 MPa}
    how: max(355, 1215 + 500 - 0.9 * 800)
  - given: {A_sp: 300, rebar_p: K1400, prestress.sigma_2: 800, A_s: 100, rebar: A800}
    expect: {steel.sigma_sR: 1195 MPa}
    how: max(695 + 500, 995)
  - {from: rect_blocks, given: {xi_R: 100 %}, ask: [steel.x_R], refused: less than}

  # clause 6.2.16: Tendons in the compressed zone
  - given: {rebar_p: A600, prestress.sigma_2c: 10, duration: long}
    expect: {steel.sigma_sc: 470 MPa}
    how: min(500 - 11, 470)
  - given: {rebar_p: A800, A_sp: 300, prestress.sigma_2: 480, duration: long}
    expect: {steel.N_sp_end: -8.4 kN}
    how: ((500 - 1.1 * 480) * 300) / 1e3

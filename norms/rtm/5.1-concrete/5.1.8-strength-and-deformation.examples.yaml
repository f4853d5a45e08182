# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 5.1.9: Design strengths
  - {given: {concrete: B25, duration: short}, expect: {R_b: 14.5 MPa, R_bt: 1.05 MPa}, how: table 5.2}
  - given: {matrix.B_t: 2.4, duration: short}
    expect: {R_bt: 1.85 MPa, R_bt_ser: 2.4 MPa}
    how: table 5.3 and the class itself
  - {given: {R_bt_n: 2.9}, expect: {matrix.R_bt_0: 1.93333 MPa}, how: 2.9 / 1.5}
  - {given: {R_bt_n: 3.6, matrix.B_t: 3.6}, expect: {matrix.R_bt_0: 2.76923 MPa}, how: 3.6 / 1.3}

  # clause 5.1.10: Working-condition factors
  - {given: {concrete: B30, matrix.lift: 1.5 m, matrix.t_winter: -40}, expect: {R_b: 15.3 MPa}, how: 0.9 * 17}
  - {given: {concrete: B30, matrix.lift: 1.51 m, gamma_b4: 0.8}, expect: {R_b: 10.404 MPa}, how: 0.9 * 0.85 * 0.8 * 17}
  - {given: {concrete: B30, gamma_b4: 0.8}, expect: {R_bt: 0.828 MPa}, how: 0.9 * 0.8 * 1.15}
  - {given: {concrete: B30, matrix.t_winter: -40.2}, ask: [R_b], refused: "gamma_b4"}
  - {given: {concrete: B30, gamma_b4: 1.005}, ask: [R_b], refused: cannot exceed 1}

  # clause 5.1.12: Limit strains
  - {given: {duration: long, humidity: 75 %}, expect: {matrix.eps_b0: 0.0034, matrix.eps_bt0: 0.00024}, how: table 5.6}

  # clause 5.1.13: Modulus of the matrix
  - {given: {concrete: B40, concrete_kind: fine_A}, expect: {E_b: 28500 MPa}, how: table 5.4}
  - {given: {concrete: B45, concrete_kind: fine_A}, ask: [E_b], refused: "5.4"}
  - {given: {concrete: B30, concrete_kind: heavy_autoclaved}, ask: [E_b], refused: "autoclaved"}

  # clause 5.1.14: Creep
  - {given: {concrete: B60, humidity: 76 %}, expect: {phi_b_cr: 1}, how: table 5.5}

  # clause 5.1.17: Modulus and expansion of the fibre concrete
  - {given: {mu_fv: 2 %}, expect: {alpha_fbt: 1.004e-05 1/degC}, how: 1e-5 * 0.98 + 1.2e-5 * 0.02}

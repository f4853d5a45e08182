# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 2.9: Strength of the concrete
  - given: {concrete: "B27,5", concrete_kind: fine_Be, duration: short}
    expect: {R_b: 15.75 MPa, R_bt: 0.95 MPa, R_bt_ser: 1.425 MPa}
    how: R_b = (14.5 + 17) / 2; R_bt = (0.9 + 1.0) / 2; R_bt_ser = (1.35 + 1.5) / 2
  - given: {concrete: B60, concrete_kind: fine_Ve, duration: short, stress_ratio: -1}
    expect: {R_b: 33 MPa, R_bt: 1.32 MPa}
    how: R_bt = 0.8 * 1.65
  - given: {concrete: B20, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 11.5 MPa, R_b_ser: 15 MPa, R_bt: 0.9 MPa, R_bt_ser: 1.4 MPa, E_b: 18000 MPa}
  - given: {concrete: B25, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 14.5 MPa, R_b_ser: 18.5 MPa, R_bt: 1.05 MPa, R_bt_ser: 1.6 MPa, E_b: 19500 MPa}
  - given: {concrete: B30, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 17 MPa, R_b_ser: 22 MPa, R_bt: 1.2 MPa, R_bt_ser: 1.8 MPa, E_b: 21000 MPa}
  - given: {concrete: B35, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 19.5 MPa, R_b_ser: 25.5 MPa, R_bt: 1.3 MPa, R_bt_ser: 1.95 MPa, E_b: 22000 MPa}
  - given: {concrete: B40, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 22 MPa, R_b_ser: 29 MPa, R_bt: 1.4 MPa, R_bt_ser: 2.1 MPa, E_b: 23000 MPa}
  - given: {concrete: B45, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 25 MPa, R_b_ser: 32 MPa, R_bt: 1.45 MPa, R_bt_ser: 2.2 MPa, E_b: 23500 MPa}
  - given: {concrete: B50, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 27.5 MPa, R_b_ser: 36 MPa, R_bt: 1.55 MPa, R_bt_ser: 2.3 MPa, E_b: 24000 MPa}
  - given: {concrete: B55, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 30 MPa, R_b_ser: 39.5 MPa, R_bt: 1.6 MPa, R_bt_ser: 2.4 MPa, E_b: 24500 MPa}
  - given: {concrete: B60, concrete_kind: fine_Ve, duration: short}
    expect: {R_b: 33 MPa, R_b_ser: 43 MPa, R_bt: 1.65 MPa, R_bt_ser: 2.5 MPa, E_b: 25000 MPa}
  - given: {concrete: B20, concrete_kind: fine_Be, duration: short}
    expect: {R_bt: 0.77 MPa, R_bt_ser: 1.15 MPa, E_b: 20000 MPa}

  # clause 2.11: Modulus of the concrete
  - {given: {concrete: B50, concrete_kind: fine_Ve}, expect: {E_b: 24000 MPa}, how: group В}
  - {given: {concrete: "B22,5", concrete_kind: fine_A}, expect: {E_b: 23000 MPa}, how: E_b = (22000 + 24000) / 2}
  - {given: {concrete: "B27,5", concrete_kind: fine_Be}, expect: {E_b: 22250 MPa}, how: E_b = (21500 + 23000) / 2}

  # clause 2.12: Thermal expansion
  - {given: {temperature: 50 degC}, expect: {alpha_bt: 1e-05 1/degC}, how: the warm end}
  - {given: {temperature: -40.3 degC}, ask: [alpha_bt], refused: "alpha_bt"}
  - {given: {temperature: 50.4 degC}, ask: [alpha_bt], refused: "alpha_bt"}

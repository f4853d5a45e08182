# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # Every cell once more, as the page has it.
  - given: {concrete: B10, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 7.5 MPa, R_bt_n: 0.85 MPa, R_b: 6 MPa, R_bt: 0.56 MPa, E_b: 19000 MPa, phi_b_cr: 2.8}
  - given: {concrete: B15, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 11 MPa, R_bt_n: 1.1 MPa, R_b: 8.5 MPa, R_bt: 0.75 MPa, E_b: 24000 MPa, phi_b_cr: 2.4}
  - given: {concrete: B20, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 15 MPa, R_bt_n: 1.35 MPa, R_b: 11.5 MPa, R_bt: 0.9 MPa, E_b: 27500 MPa, phi_b_cr: 2}
  - given: {concrete: B25, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 18.5 MPa, R_bt_n: 1.55 MPa, R_b: 14.5 MPa, R_bt: 1.05 MPa, E_b: 30000 MPa, phi_b_cr: 1.8}
  - given: {concrete: B30, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 22 MPa, R_bt_n: 1.75 MPa, R_b: 17 MPa, R_bt: 1.15 MPa, E_b: 32500 MPa, phi_b_cr: 1.6}
  - given: {concrete: B35, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 25.5 MPa, R_bt_n: 1.95 MPa, R_b: 19.5 MPa, R_bt: 1.3 MPa, E_b: 34500 MPa, phi_b_cr: 1.5}
  - given: {concrete: B40, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 29 MPa, R_bt_n: 2.1 MPa, R_b: 22 MPa, R_bt: 1.4 MPa, E_b: 36000 MPa, phi_b_cr: 1.4}
  - given: {concrete: B45, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 32 MPa, R_bt_n: 2.25 MPa, R_b: 25 MPa, R_bt: 1.5 MPa, E_b: 37000 MPa, phi_b_cr: 1.3}
  - given: {concrete: B50, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 36 MPa, R_bt_n: 2.45 MPa, R_b: 27.5 MPa, R_bt: 1.6 MPa, E_b: 38000 MPa, phi_b_cr: 1.2}
  - given: {concrete: B55, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 39.5 MPa, R_bt_n: 2.6 MPa, R_b: 30 MPa, R_bt: 1.7 MPa, E_b: 39000 MPa, phi_b_cr: 1.1}
  - given: {concrete: B60, concrete_kind: heavy, duration: short, humidity: 80 %}
    expect: {R_b_n: 43 MPa, R_bt_n: 2.75 MPa, R_b: 33 MPa, R_bt: 1.8 MPa, E_b: 39500 MPa, phi_b_cr: 1}
  - {given: {concrete: B10, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 3.9, E_b: 16500 MPa}}
  - {given: {concrete: B15, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 3.4, E_b: 20500 MPa}}
  - {given: {concrete: B20, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.8, E_b: 22500 MPa}}
  - {given: {concrete: B25, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.5, E_b: 24000 MPa}}
  - {given: {concrete: B30, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.3, E_b: 26000 MPa}}
  - {given: {concrete: B35, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 2.1, E_b: 27500 MPa}}
  - {given: {concrete: B40, humidity: 60 %, concrete_kind: fine_A}, expect: {phi_b_cr: 1.9, E_b: 28500 MPa}}
  - {given: {concrete: B45, humidity: 60 %}, expect: {phi_b_cr: 1.8}}
  - {given: {concrete: B50, humidity: 60 %}, expect: {phi_b_cr: 1.6}}
  - {given: {concrete: B55, humidity: 60 %}, expect: {phi_b_cr: 1.5}}
  - {given: {concrete: B60, humidity: 60 %}, expect: {phi_b_cr: 1.4}}
  - {given: {concrete: B10, humidity: 30 %, matrix.B_t: 0.8}, expect: {phi_b_cr: 5.6, matrix.R_bt_0: 0.62 MPa}}
  - {given: {concrete: B15, humidity: 30 %, matrix.B_t: 1.2}, expect: {phi_b_cr: 4.8, matrix.R_bt_0: 0.93 MPa}}
  - {given: {concrete: B20, humidity: 30 %, matrix.B_t: 1.6}, expect: {phi_b_cr: 4, matrix.R_bt_0: 1.25 MPa}}
  - {given: {concrete: B25, humidity: 30 %, matrix.B_t: 2.0}, expect: {phi_b_cr: 3.6, matrix.R_bt_0: 1.55 MPa}}
  - {given: {concrete: B30, humidity: 30 %, matrix.B_t: 2.4}, expect: {phi_b_cr: 3.2, matrix.R_bt_0: 1.85 MPa}}
  - {given: {concrete: B35, humidity: 30 %, matrix.B_t: 2.8}, expect: {phi_b_cr: 3, matrix.R_bt_0: 2.15 MPa}}
  - {given: {concrete: B40, humidity: 30 %, matrix.B_t: 3.2}, expect: {phi_b_cr: 2.8, matrix.R_bt_0: 2.45 MPa}}
  - {given: {concrete: B45, humidity: 30 %}, expect: {phi_b_cr: 2.6}}
  - {given: {concrete: B50, humidity: 30 %}, expect: {phi_b_cr: 2.4}}
  - {given: {concrete: B55, humidity: 30 %}, expect: {phi_b_cr: 2.2}}
  - {given: {concrete: B60, humidity: 30 %}, expect: {phi_b_cr: 2}}
  - {given: {duration: long, humidity: 80 %}, expect: {matrix.eps_b0: 0.003, matrix.eps_bt0: 0.00021}}
  - {given: {duration: long, humidity: 60 %}, expect: {matrix.eps_b0: 0.0034, matrix.eps_bt0: 0.00024}}
  - {given: {duration: long, humidity: 30 %}, expect: {matrix.eps_b0: 0.004, matrix.eps_bt0: 0.00028}}

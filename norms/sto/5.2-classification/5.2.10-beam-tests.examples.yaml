# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 5.2.10: Class by residual flexural strength
  - given: {beams.R_F05_n: 0.5 MPa, beams.R_F25_n: 0.25 MPa}
    expect: {beams.residual_class: 0.5a}
    how: both on the lowest limit
  - {given: {beams.R_F05_n: 3 MPa, beams.R_F25_n: 2.09 MPa}, expect: {beams.residual_class: 3a}, how: 2.09 / 3 = 0.697}
  - {given: {beams.R_F05_n: 3 MPa, beams.R_F25_n: 2.1 MPa}, expect: {beams.residual_class: 3b}, how: 2.1 / 3 = 0.7}
  - given: {beams.R_F05_n: 2.99 MPa, beams.R_F25_n: 2.69 MPa}
    expect: {beams.residual_class: 2.5b}
    how: 2.69 / 2.99 = 0.8997
  - {given: {beams.R_F05_n: 3 MPa, beams.R_F25_n: 2.7 MPa}, expect: {beams.residual_class: 3c}, how: 2.7 / 3 = 0.9}
  - {given: {beams.R_F05_n: 3 MPa, beams.R_F25_n: 3.29 MPa}, expect: {beams.residual_class: 3c}, how: 3.29 / 3 = 1.097}
  - {given: {beams.R_F05_n: 3 MPa, beams.R_F25_n: 3.3 MPa}, expect: {beams.residual_class: 3d}, how: 3.3 / 3 = 1.1}
  - {given: {beams.R_F05_n: 5 MPa, beams.R_F25_n: 6.49 MPa}, expect: {beams.residual_class: 5d}, how: 6.49 / 5 = 1.298}
  - {given: {beams.R_F05_n: 5 MPa, beams.R_F25_n: 6.5 MPa}, expect: {beams.residual_class: 5e}, how: 6.5 / 5 = 1.3}
  - given: {beams.R_F05_n: 8.49 MPa, beams.R_F25_n: 6.5 MPa}
    expect: {beams.residual_class: 8b}
    how: the last class; 6.5 / 8.49 = 0.766
  - given: {beams.R_F05_n: 0.499 MPa, beams.R_F25_n: 0.4 MPa}
    ask: [beams.residual_class]
    refused: the lowest class
    how: below class 0.5
  - given: {beams.R_F05_n: 8.5 MPa, beams.R_F25_n: 8 MPa}
    ask: [beams.residual_class]
    refused: past class 8
    how: would be class 8.5
  - given: {beams.R_F05_n: 4 MPa, beams.R_F25_n: 1.99 MPa}
    ask: [beams.residual_class]
    refused: no letter
    how: 1.99 / 4 = 0.4975

  # clause 5.2.11: Number of beams
  - given: {beams.F_05: [13.1 kN, 14.6 kN, 12.4 kN, 15.2 kN, 13.8 kN]}
    ask: [beams.R_F05_n]
    refused: six beams
    how: five loads

  # clause 5.2.12: Strengths of each beam
  - given: {beams.F_L: [17.2 kN, 16.1 kN], beams.span: 450 mm, beams.b: 120 mm, beams.h_sp: 110 mm}
    expect: {beams.R_fb: [7.99587 MPa, 7.4845 MPa]}
    how: 1.5 * F * 450 / (120 * 110^2)
  - given: {beams.F_05: [13.1 kN, 14.6 kN]}
    expect: {beams.R_F05: [4.192 MPa, 4.672 MPa]}
    how: 1.5 * F * 500 / (150 * 125^2)
  - given: {beams.F_05: [13.1 kN, 14.6 kN], beams.span: 450 mm, beams.b: 120 mm, beams.h_sp: 110 mm}
    expect: {beams.R_F05: [6.08988 MPa, 6.78719 MPa]}
    how: 1.5 * F * 450 / (120 * 110^2)
  - given: {beams.F_25: [11.9 kN, 13.4 kN]}
    expect: {beams.R_F25: [3.808 MPa, 4.288 MPa]}
    how: 1.5 * F * 500 / (150 * 125^2)
  - given: {beams.F_25: [11.9 kN, 13.4 kN], beams.span: 450 mm, beams.b: 120 mm, beams.h_sp: 110 mm}
    expect: {beams.R_F25: [5.53202 MPa, 6.22934 MPa]}
    how: 1.5 * F * 450 / (120 * 110^2)
  - given: {}
    expect: {beams.CMOD_L: 0.05 mm, beams.CMOD_05: 0.5 mm, beams.CMOD_25: 2.5 mm}
    how: the openings named under (5.3)

  # clause 5.2.13: Short formulas for the standard beam
  - given: {beams.F_05: [13.1 kN, 14.6 kN]}
    expect: {beams.R_F05_standard: [4.192 MPa, 4.672 MPa]}
    how: 3.2e-4 * F in newtons
  - given: {beams.F_25: [11.9 kN, 13.4 kN]}
    expect: {beams.R_F25_standard: [3.808 MPa, 4.288 MPa]}
    how: 3.2e-4 * F in newtons
  - given: {beams.F_L: [17 kN], beams.span: 502 mm}
    ask: [beams.R_fb_standard]
    refused: standard beam
    how: one size differs
  - given: {beams.F_L: [17 kN], beams.b: 151 mm}
    ask: [beams.R_fb_standard]
    refused: standard beam
    how: one size differs
  - given: {beams.F_L: [17 kN], beams.h_sp: 124 mm}
    ask: [beams.R_fb_standard]
    refused: standard beam
    how: one size differs

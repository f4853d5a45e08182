# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 5.2.14: Guaranteed residual strengths
  - given: {beams.F_05: [13.1 kN, 14.6 kN, 12.4 kN, 15.2 kN, 13.8 kN, 14.1 kN],
            beams.F_25: [11.9 kN, 13.4 kN, 10.6 kN, 12.8 kN, 12.2 kN, 13.9 kN]}
    expect: {beams.R_F25_m: 3.98933 MPa, beams.S_F25: 0.376278 MPa, beams.V_F25: 0.094321, beams.R_F25_n: 3.37224 MPa}
    how: strengths 0.32 * F; 3.98933 - 1.64 * 0.376278
  - given: {beams.F_05: [13.1 kN, 14.6 kN, 12.4 kN, 15.2 kN, 13.8 kN, 14.1 kN],
            beams.F_25: [11.9 kN, 13.4 kN, 10.6 kN, 12.8 kN, 12.2 kN]}
    ask: [beams.R_F25_n]
    refused: differ in length
    how: six loads and five
  - given: {beams.F_05: [13.1 kN, 14.6 kN, 12.4 kN, 15.2 kN, 13.8 kN, 14.1 kN],
            beams.F_L: [17.2 kN, 16.1 kN, 18.4 kN, 15.7 kN, 16.9 kN, 17.8 kN]}
    expect: {beams.R_fb_m: 5.44533 MPa, beams.S_fb: 0.324712 MPa, beams.V_fb: 0.0596312, beams.R_fb_n: 4.91281 MPa}
    how: strengths 0.32 * F; 5.44533 - 1.64 * 0.324712
  - given: {beams.F_05: [13.1 kN, 14.6 kN, 12.4 kN, 15.2 kN, 13.8 kN, 14.1 kN],
            beams.F_L: [17.2 kN, 16.1 kN, 18.4 kN, 15.7 kN, 16.9 kN]}
    ask: [beams.R_fb_n]
    refused: differ in length
    how: six loads and five

  # clause 5.2.15: Coefficients of variation
  - {given: {beams.R_F05_m: 0 MPa}, ask: [beams.V_F05], refused: No beam carried, how: every load is zero}
  - {given: {beams.S_F25: 0.42 MPa, beams.R_F25_m: 3.5 MPa}, expect: {beams.V_F25: 0.12}, how: 0.42 / 3.5}
  - {given: {beams.R_F25_m: 0 MPa}, ask: [beams.V_F25], refused: No beam carried, how: every load is zero}
  - {given: {beams.S_fb: 0.42 MPa, beams.R_fb_m: 3.5 MPa}, expect: {beams.V_fb: 0.12}, how: 0.42 / 3.5}
  - {given: {beams.R_fb_m: 0 MPa}, ask: [beams.V_fb], refused: No beam carried, how: every load is zero}

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.4.5: Moment on an inclined section
  - {from: shear_web, expect: {shear.M_ult: 58.2912 kN*m}, warns: [], how: "fibres alone: 0.5 * 242880 * 480"}
  - {from: shear_web, given: {shear.a_M: 960 mm}, expect: {shear.M_fbt: 116.582 kN*m}, how: 0.5 * 242880 * 960}
  - {from: shear_web, given: {shear.a_M: 965 mm}, ask: [shear.M_ult], refused: "2h"}
  - {from: shear_web, given: {shear.a_M: 477 mm}, ask: [shear.M_ult], refused: "2h"}
  - from: shear_web
    given: {R_sp: 695 MPa, A_sp: 402 mm^2, a_p: 70 mm}
    expect: {shear.N_sp: 279.39 kN, shear.M_s: 114.55 kN*m}
    warns: [shear.M_s]
    how: 695 * 402 * (480 - 70)
  - from: shear_web
    given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, R_sp: 695 MPa, A_sp: 402 mm^2, a_p: 70 mm, anchorage.l_s: 200 mm,
            anchorage.l_an: 500 mm, anchorage.l_an_p: 800 mm}
    expect: {shear.M_s: 86.4235 kN*m}
    warns: []
    how: 355 * 942 * 0.4 * 432 + 695 * 402 * 0.25 * 410
  - from: shear_web
    given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, A_sc: 226 mm^2, a_c: 35 mm, shear.M_incl: -50 kN*m}
    checks: {shear.moment: 0.53792}
    how: "the top bars: 50 / (355 * 226 * 432 + 0.5 * 242880 * 480)"
  - {given: {shear.M_ult: 90 kN*m, shear.M_incl: 90 kN*m}, checks: {shear.moment: pass}}
  - {given: {shear.M_ult: 90 kN*m, shear.M_incl: 90.5 kN*m}, checks: {shear.moment: fail}}
  - {given: {shear.M_ult: 90 kN*m, shear.M_incl: -90 kN*m}, checks: {shear.moment: pass}}
  - {given: {shear.M_ult: 90 kN*m, shear.M_incl: -90.5 kN*m}, checks: {shear.moment: fail}}
  - {from: shear_web, expect: {shear.N_s: 0 kN, shear.N_sp: 0 kN}, how: no steel}
  - from: shear_web
    given: {R_s: 355 MPa, A_s: 942 mm^2, a: 250 mm, shear.M_incl: -50 kN*m}
    checks: {shear.moment: 0.35241}
    how: "a layer near mid-depth serves either face: 50 / (355 * 942 * 250 + 0.5 * 242880 * 480)"
  - {from: pipe, ask: [shear.M_ult], refused: "ring"}
  - from: shear_web
    given: {R_s: 355 MPa, A_s: 942 mm^2, a: 40 mm, A_sc: 226 mm^2, a_c: 35 mm, M: -20 kN*m, shear.M_incl: -50 kN*m}
    checks: {shear.moment: 0.53792}
    how: the top bars again, whichever way M turns the member
  - {from: shear_web, given: {shear.a_M: 959 mm}, ask: [shear.a_M], warns: [shear.a_M]}
  - {from: shear_web, given: {shear.a_M: 960 mm}, ask: [shear.a_M], warns: []}
  - {from: shear_web, given: {A_sw: 101 mm^2, shear.a_M: 500 mm}, ask: [shear.a_M], warns: []}

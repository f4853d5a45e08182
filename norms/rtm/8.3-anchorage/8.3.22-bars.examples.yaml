# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.3.23: Which end suits which bar
  - {given: {rebar: B500}, expect: {anchorage.surface: cold}, how: by class}
  - {given: {rebar: K1400}, expect: {anchorage.surface: strand}, how: by class}
  - {given: {rebar: A400}, expect: {anchorage.surface: hot}, how: by class}
  - {given: {rebar: A240, anchorage.end: hook}, checks: {anchorage.smooth_end: pass}}
  - {given: {rebar: A240, anchorage.end: straight}, checks: {anchorage.smooth_end: fail}}
  - {given: {rebar: A240, anchorage.l: 500 mm}, checks: {anchorage.smooth_end: unchecked}}
  - {given: {rebar: A240, anchorage.lap: 500 mm}, checks: {anchorage.smooth_end: unchecked}}
  - given: {rebar: A400, anchorage.compressed: true, anchorage.end: straight}
    checks: {anchorage.compressed_end: pass}
  - {given: {rebar: A400, anchorage.compressed: true, anchorage.end: hook}, checks: {anchorage.compressed_end: fail}}
  - given: {rebar: A400, anchorage.end: bend}
    checks: {anchorage.smooth_end: skipped, anchorage.compressed_end: skipped}
  - {given: {rebar: A240, anchorage.compressed: true, anchorage.end: hook}, checks: {anchorage.compressed_end: skipped}}

  # clause 8.3.25: Bond and the basic anchorage length
  - from: anchored_bar
    given: {rebar: A240, d_s: 32 mm, d_f: 0.5 mm}
    expect: {anchorage.R_bond: 2.55 MPa}
    how: 1.5 * 1.7
  - from: anchored_bar
    given: {rebar: B500, d_s: 32.2 mm, d_f: 0.503 mm}
    expect: {anchorage.R_bond: 2.4786 MPa}
    how: 1.8 * 0.9 * 0.9 * 1.7
  - from: anchored_bar
    given: {d_sc: 40 mm, d_f: 0.8 mm}
    expect: {anchorage.d: 40 mm, anchorage.R_bond: 3.4425 MPa}
    how: "the thicker bar: 2.5 * 0.9 * 0.9 * 1.7"
  - from: anchored_bar
    given: {rebar: K1400, d_s: 15 mm, d_f: 0.805 mm}
    expect: {anchorage.R_bond: 2.992 MPa}
    how: 2.2 * 0.8 * 1.7
  - {given: {d_sc: 12 mm}, expect: {anchorage.d: 12 mm}, how: the only bar}
  - {from: anchored_bar, given: {d_s: 40.2 mm}, ask: [anchorage.R_bond], refused: 40 mm}

  # clause 8.3.26: Anchorage length that a bar needs
  - {from: anchored_bar, expect: {anchorage.alpha: 1, anchorage.l_an: 417.647 mm}, how: the basic length}
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.reduction: 45 %}
    expect: {anchorage.k_ends: 0.7, anchorage.l_an: 630 mm}
    how: cut by 30 % at most
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.stress_ratio: 0.2}
    expect: {anchorage.l_an: 270 mm}
    how: 0.3 * 900
  - {given: {anchorage.l_0_an: 220 mm, d_s: 16 mm}, expect: {anchorage.l_an: 240 mm}, how: 15 * 16}
  - {given: {anchorage.l_0_an: 150 mm, d_s: 8 mm}, expect: {anchorage.l_an: 200 mm}, how: the floor}
  - {given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.l: 900 mm}, checks: {anchorage.length: pass}}
  - {given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, anchorage.l: 895 mm}, checks: {anchorage.length: fail}}

  # clause 8.3.27: Force in a bar near its end
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, R_s: 355 MPa, A_s: 402 mm^2, anchorage.l_s: 1000 mm}
    expect: {anchorage.N_s: 142.71 kN}
    how: 355 * 402
  - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_s: 300 mm,
            anchorage.stress_ratio: 0.5}
    expect: {anchorage.N_sp: 53.515 kN}
    how: 695 * 308 * 300 / 1200
  - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_s: 1500 mm}
    expect: {anchorage.N_sp: 214.06 kN}
    how: 695 * 308

  # clause 8.3.28: Bars at a free end support
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: -200 kN,
            anchorage.l_support: 79.5 mm}
    checks: {anchorage.support: fail}
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: -201 kN}
    expect: {anchorage.l_support_min: 900 mm}
    how: the full anchorage length
  - given: {d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: 100 kN, shear.M_ult: 90 kN*m,
            shear.M_incl: 90 kN*m}
    expect: {anchorage.l_support_min: 80 mm}
    how: the moment of 6.4.5 is just held
  - given: {anchorage.l_0_an: 900 mm, d_s: 16 mm, shear.Q_ult: 200 kN, shear.Q_strut: 300 kN, Q: 100 kN,
            shear.M_ult: 90 kN*m, shear.M_incl: 90.5 kN*m}
    expect: {anchorage.l_support_min: 900 mm}
    how: it is not

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 3.16: Tee and I-section
  - from: panel
    given: {compression.e_0: 200 mm, compression.eta: 1}
    expect: {compression.x: 15.9541 mm, compression.N_ult: 36.9444 kN}
    how: (30) with a bar
  - from: i_beam
    given: {compression.e_0: 150 mm, compression.eta: 1}
    expect: {compression.x: 78.7795 mm, compression.N_ult: 61.4836 kN}
    how: the compressed zone in the web, by thin strips
  - from: i_beam
    given: {compression.e_0: 30 mm, compression.eta: 1}
    expect: {compression.N_c: 195.689 kN, compression.N_in: 73.2124 kN, compression.M_in: 9.58788 kN*m,
             compression.N_ult: 146.003 kN}
    how: a small eccentricity
  - from: panel
    given: {compression.e_0: 10 mm, compression.eta: 1, b_fc: 600 mm}
    expect: {compression.e_c: 28.8485 mm, compression.N_curve: 146.307 kN, compression.N_ult: 146.307 kN}
    how: a flange wider than 3.11 counts
  - from: panel
    given: {compression.e_0: 2 mm, compression.eta: 1, h: 45 mm, t_fc: 25 mm, a: 10 mm, A_s: 1Ø6}
    expect: {compression.N_in: 68.1982 kN, compression.N_ult: 105.396 kN}
    how: ξ_R·h lies in the flange
  - from: panel
    without: [M]
    given: {N: 60 kN, l_0: 3 m}
    checks: {compression: 0.341315, compression.other_face: 0.351601}
    how: "no moment: each face in turn"
  - from: panel
    without: [M]
    given: {N: 190 kN, l_0: 1.5 m}
    checks: {compression.other_face: 1.10985}
    how: overloaded
  - from: wall
    without: [M]
    given: {rebar: A240, A_sc: Ø4 шаг 100, l_0: 100 mm, compression.N_ult: 400 kN}
    checks: {compression.other_face: 0.1}
    how: other_face = 40 / 400
  - {from: panel, given: {N: 60 kN, l_0: 3 m, M: 0.4 kN*m}, checks: {compression.other_face: skipped}}
  - from: panel
    given: {N: 60 kN, l_0: 3 m, M: 0.39 kN*m, compression.N_ult: 60 kN}
    checks: {compression.other_face: pass}
    how: M is just under N * e_a
  - {from: panel, without: [M], given: {N: 0 kN}, checks: {compression.other_face: skipped}}
  - {from: panel, checks: {compression.other_face: skipped}}
  - {from: panel, without: [M], given: {N: -5 kN}, checks: {compression.other_face: skipped}}
  - {from: pipe, without: [M], given: {N: 100 kN, l_0: 3 m}, checks: {compression.other_face: skipped}}
  - from: panel
    given: {N: 60 kN, l_0: 3 m, M: -0.1 kN*m}
    checks: {compression: 0.361278, compression.other_face: 0.341315}
    how: "a small negative moment: each face in turn"

  # clause 3.17: Ring
  - from: pipe
    given: {N: 30 kN, M: 25 kN*m, l_0: 3 m}
    expect: {compression.alpha_r: 0.091457, compression.Ne_ult: 29.3033 kN*m, compression.N_ult: 36.6416 kN}
    checks: {compression: 0.875328}
    warns: [compression.M_ring]
    how: (37) with (39)
  - {from: pipe, given: {N: 950 kN, M: 1 kN*m, l_0: 3 m}, checks: {compression: 1.03356}, how: above the squash load}
  - from: pipe
    given: {compression.e_0: 1 mm, compression.eta: 1}
    expect: {compression.N_c: 919.151 kN, compression.N_ult: 919.151 kN}
    how: the squash load governs
  - from: pipe
    given: {N: 80 kN, compression.N_switch: 80 kN}
    expect: {compression.alpha_r: 0.147271}
    warns: []
    how: exactly at the switch (38) holds
  - from: pipe
    given: {rebar: A400, mu_s: 1.2 %, compression.e_0: 900 mm, compression.eta: 1}
    expect: {compression.N_switch: -23.9123 kN, compression.N_ult: 105.872 kN}
    how: so much steel that (38) always holds
  - {from: pipe, given: {N: 30 kN, A_sp: 200 mm^2}, ask: [compression.alpha_r], refused: "prestress"}
  - {from: pipe, ask: [compression.x], refused: "alpha_r"}
  - from: pipe
    given: {N: 900 kN, compression.N_c: 900 kN, compression.Ne: 3 kN*m, compression.Ne_ult: 12 kN*m}
    checks: {compression: 0.25}
    how: compression = 3 / 12
  - from: pipe
    given: {N: 300 kN, A_sp: 200 mm^2, bending.M_ult: 60 kN*m, compression.N_c: 900 kN}
    expect: {compression.M_ring: 40 kN*m}
    warns: []
    how: M_ring = 60 * (1 - 300 / 900)
  - from: pipe
    given: {N: 2 kN, l_0: 1 m, compression.Ne: 18 kN*m, bending.M_ult: 24 kN*m, compression.Ne_ult: 20 kN*m}
    checks: {compression: 0.75}
    how: compression = 18 / 24

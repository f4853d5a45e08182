# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause 6.5.1: When local compression is checked
  - {from: bearing_meshes, expect: {bearing.meshed: true, bearing.F_ult: 1261.97 kN}, how: 0.75 * R_bs_loc * 30000}
  - from: bearing_meshes
    given: {bearing.mu_s_xy: 0.04}
    expect: {bearing.F_ult: 1633.15 kN}
    how: held to twice the resistance without meshes
  - {given: {bearing.s: 90 mm}, expect: {bearing.meshed: true}, how: any part of a mesh calls for the rest}
  - {given: {bearing.n_x: 5}, expect: {bearing.meshed: true}, how: any part of a mesh calls for the rest}
  - {given: {bearing.n_y: 5}, expect: {bearing.meshed: true}, how: any part of a mesh calls for the rest}
  - {given: {bearing.mu_s_xy: 0.02}, expect: {bearing.meshed: true}, how: any part of a mesh calls for the rest}
  - {given: {bearing.F_ult: 800 kN, bearing.F: 800 kN}, checks: {bearing: pass}}
  - {given: {bearing.F_ult: 800 kN, bearing.F: 801 kN}, checks: {bearing: fail}}

  # clause 6.5.2: Local compression with fibres alone
  - given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect,
            b: 500 mm, h: 500 mm, bearing.A_loc: 100 cm^2, bearing.A_max: 400 cm^2, bearing.uniform: true}
    expect: {bearing.R_fb: 26.167 MPa, bearing.psi: 1, bearing.F_ult: 418.672 kN}
    how: k_n is 0.481 at 10 by 10; 1.6 * R_fb * 10000
  - given: {bearing.a_1: 200 mm, bearing.a_2: 150 mm, bearing.edge_1: 900 mm, bearing.edge_2: 900 mm}
    expect: {bearing.A_loc: 30000 mm^2, bearing.A_max: 275000 mm^2}
    how: (200 + 300) * (150 + 400)
  - given: {bearing.a_1: 200 mm, bearing.a_2: 150 mm, bearing.edge_1: 40 mm, bearing.edge_2: 70 mm}
    expect: {bearing.A_max: 81200 mm^2}
    how: (200 + 80) * (150 + 140)
  - given: {bearing.a_1: 200 mm, bearing.a_2: 150 mm, bearing.edge_1: 0 mm, bearing.edge_2: 0 mm}
    expect: {bearing.A_max: 30000 mm^2, bearing.phi: 1}
    how: at a corner; 0.8 is raised to 1
  - from: bearing_pad
    given: {bearing.A_max: 400000 mm^2}
    expect: {bearing.phi: 2.5}
    how: 0.8 * sqrt(13.3) = 2.92, held to 2.5
  - {from: bearing_pad, given: {bearing.A_max: 29900 mm^2}, ask: [bearing.phi], refused: cannot be smaller}
  - {given: {bearing.a_1: 200 mm}, ask: [bearing.A_loc], refused: "a_2"}
  - {given: {bearing.a_1: 200 mm, bearing.A_loc: 30000 mm^2}, ask: [bearing.A_max], refused: "a_2"}
  - {from: bearing, given: {bearing.A_max: 360100 mm^2}, ask: [bearing.A_max], warns: [bearing.A_max], how: 600 * 600}
  - {from: bearing, given: {bearing.A_max: 360000 mm^2}, ask: [bearing.A_max], warns: []}

  # clause 6.5.3: Local compression with welded meshes
  - from: bearing_meshes
    given: {bearing.A_max: 90000 mm^2}
    expect: {bearing.phi_s_xy: 1.73205}
    how: sqrt(90000 / 30000)
  - from: bearing_meshes
    given: {bearing.l_x: 200 mm, bearing.l_y: 150 mm}
    expect: {bearing.phi_s_xy: 1}
    how: a mesh just the size of the loaded area
  - from: bearing_meshes
    given: {bearing.l_x: 199 mm, bearing.l_y: 150 mm}
    ask: [bearing.F_ult]
    refused: smaller than the loaded area

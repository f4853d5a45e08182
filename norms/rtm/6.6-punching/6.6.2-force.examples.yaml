# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.6.2: A force on a slab with fibres alone
  - given: {concrete: B35, concrete_kind: heavy, duration: short, fibre: "ФЛА 50/0,8", mu_fv: 1 %, shape: rect, b: 6 m,
            h: 250 mm, punching.position: inner, punching.c_x: 400 mm, punching.c_y: 400 mm}
    expect: {punching.R_fbt: 2.65576 MPa, punching.F_ult: 863.123 kN}
    how: k_or is 0.519 in (6.5); R_fbt * 2600 * 125
  - {from: punched_slab_with_bars, expect: {punching.F_ult: 995.514 kN}, how: 675840 + 0.8 * 156.09 * 2560}
  - from: punched_slab_with_bars
    given: {A_sw: 300 mm^2}
    expect: {punching.F_ult: 1351.68 kN}
    how: held to twice 675.84

  # clause 6.6.3: A force on a slab with transverse bars
  - from: punched_slab
    given: {punching.F: 400 kN}
    expect: {punching.q_sw: 0 kN/m, punching.bars_count: false}
    checks: {punching.outer: skipped}
    how: no bars
  - from: punched_slab
    given: {punching.q_sw: 82.5 kN/m}
    expect: {punching.bars_count: true, punching.F_ult: 844.8 kN}
    how: 0.8 * 82.5 is a quarter of 264
  - from: punched_slab
    given: {punching.q_sw: 82 kN/m}
    expect: {punching.bars_count: false, punching.F_ult: 675.84 kN}
    how: just short of a quarter
  - from: punched_slab_with_bars
    given: {punching.L_swx: 420 mm, punching.L_swy: 260 mm, punching.F: 400 kN, punching.M_x: -60 kN*m,
            punching.M_y: 30 kN*m}
    expect: {punching.cross: true, punching.u_sw: 1360 mm, punching.F_sw_ult: 169.827 kN}
    checks: {punching.outer: 0.408444}
    how: 2 * (420 + 260); the outer contour is an octagon
  - from: punched_slab_with_bars
    given: {punching.L_swx: 740 mm, punching.L_swy: 540 mm}
    expect: {punching.u_sw: 2560 mm}
    how: arms as wide as the contour
  - from: punched_slab_with_bars
    given: {punching.L_swx: 745 mm, punching.L_swy: 540 mm}
    ask: [punching.u_sw]
    refused: "wider"
  - from: punched_slab_with_bars
    given: {punching.L_swx: 740 mm, punching.L_swy: 544 mm}
    ask: [punching.u_sw]
    refused: "wider"
  - {from: punched_slab_with_bars, given: {punching.L_swx: 420 mm}, ask: [punching.u_sw], refused: "L_swy"}
  - from: punched_slab_with_bars
    given: {punching.L_swx: 420 mm, punching.L_swy: 260 mm, punching.position: edge}
    ask: [punching.F_ult]
    refused: inner column
  - from: punched_slab_with_bars
    given: {punching.position: edge, punching.F: 400 kN}
    checks: {punching.outer: 0.918274}
    how: the open contour 500 mm from the column
  - from: punched_slab_with_bars
    given: {punching.F: 1478.4 kN}
    checks: {punching.outer: pass}
    how: 2.2 * 5600 * 120
  - {from: punched_slab_with_bars, given: {punching.F: 1485 kN}, checks: {punching.outer: fail}}

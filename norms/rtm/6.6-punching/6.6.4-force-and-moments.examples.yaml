# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.6.4: A force and moments on a slab with fibres alone
  - from: punched_slab
    given: {punching.F: -100 kN, punching.M_y: -300 kN*m}
    expect: {punching.M_loc_x: 0 kN*m, punching.M_loc_y: 300 kN*m, punching.interaction: 0.295928}
    warns: [punching.interaction]
    how: twice 100 / 675.84
  - given: {punching.share_F: 0.4, punching.share_M: 0.4}
    expect: {punching.interaction: 0.8}
    warns: []
    how: equal shares are not cut
  - from: punched_slab
    given: {punching.position: corner, punching.edge_x: 50 mm, punching.edge_y: 80 mm, punching.F: -150 kN,
            punching.M_x: 20 kN*m, punching.M_y: 16 kN*m}
    expect: {punching.M_x_ef: 36.7244 kN*m, punching.M_y_ef: 32.4744 kN*m}
    how: M / 2 + F * e
  - from: punched_slab
    given: {punching.position: corner, punching.edge_x: 50 mm, punching.edge_y: 80 mm, punching.F: -150 kN,
            punching.M_x: 20 kN*m, punching.M_y: 16 kN*m, punching.inward_x: true, punching.inward_y: true}
    expect: {punching.M_x_ef: 16.7244 kN*m, punching.M_y_ef: 16.4744 kN*m}
    how: F * e - M / 2
  - given: {punching.share_F: 0.7, punching.share_M: 0.15}
    expect: {punching.interaction: 0.85}
    warns: []
    how: holds on the half depth too
  - given: {punching.share_F: 0.7, punching.share_M: 0.152}
    expect: {punching.interaction: 0.852}
    warns: [punching.interaction]
    how: 0.7 + 2 * 0.152 is over 1
  - given: {punching.share_F: 0.7, punching.share_M: 0.3}
    expect: {punching.interaction: 1}
    warns: [punching.interaction]
    how: just holds as printed
  - given: {punching.share_F: 0.7, punching.share_M: 0.31}
    expect: {punching.interaction: 1.01}
    warns: []
    how: fails either way
  - from: punched_slab
    given: {punching.position: corner}
    expect: {punching.u: 1040 mm}
    how: "flush with both edges: 620 + 420"

  # clause 6.6.5: A force and moments on a slab with transverse bars
  - from: punched_slab_with_bars
    given: {A_sw: 500 mm^2}
    expect: {punching.M_x_ult: 614.733 kN*m, punching.M_y_ult: 524.621 kN*m}
    how: held to twice 2.2 * W * 240

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.2.11: Parts of the section
  - {from: pipe, expect: {part.width: 3392.92 mm, part.depth: 80 mm}, how: 2 * pi * 540; 580 - 500}
  - from: i_blocks
    given: {b_fc: 120, b_ft: 120}
    expect: {part.depth: 600 mm, section.flanged: false}
    how: "no overhang: a rectangle"
  - given: {shape: tee, b: 120, h: 400, b_ft: 300, t_ft: 60}
    expect: {part.depth: 340 mm, b_fc: 0 mm}
    how: "an inverted tee: 400 - 60"
  - {from: slab, given: {b_fc: 300}, ask: [k_or], refused: flange is given}
  - {from: slab, given: {t_fc: 30}, ask: [k_or], refused: flange is given}
  - {from: slab, given: {b_ft: 300}, ask: [k_or], refused: flange is given}
  - {from: slab, given: {t_ft: 30}, ask: [k_or], refused: flange is given}
  - {from: i_blocks, given: {b_fc: 100}, ask: [part.depth], refused: A flange needs}
  - {from: i_blocks, given: {t_fc: 0}, ask: [part.depth], refused: A flange needs}
  - {from: i_blocks, given: {b_ft: 100}, ask: [part.depth], refused: A flange needs}
  - {from: i_blocks, given: {t_ft: 0}, ask: [part.depth], refused: A flange needs}
  - {from: i_blocks, given: {b_fc: 0}, ask: [part.depth], refused: A flange needs}
  - {from: i_blocks, given: {b_ft: 0}, ask: [part.depth], refused: A flange needs}
  - {from: i_blocks, given: {h: 160}, ask: [part.depth], refused: no web}
  - {given: {shape: i_section, b_ft: 300}, ask: [b_fc], refused: "b_fc"}

  # clause 6.2.13: Strengths of the flanges
  - {from: slab, expect: {R_fb_fc: 0 MPa, R_fbt_fc: 0 MPa, R_fb_ft: 0 MPa, R_fbt_ft: 0 MPa}, how: no flanges}
  - given: {shape: tee, b: 100, b_ft: 700, t_ft: 50, R_fbt: 2.5}
    expect: {R_fbt_ft: 2.5 MPa}
    warns: []
    how: overhangs of six thicknesses
  - given: {shape: tee, b: 100, b_ft: 704, t_ft: 50, R_fbt: 2.5}
    expect: {R_fbt_ft: 2.5 MPa}
    warns: [R_fbt_ft]
    how: just wider
  - given: {shape: rect, b: 100, b_ft: 704, t_ft: 0}
    expect: {R_fbt_ft: 0 MPa}
    warns: []
    how: no thickness, no flange

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 8.3.31: Bond and the basic anchorage length of a tendon
  - {given: {rebar_p: K1400, d_sp: 9 mm}, expect: {anchorage.eta_p: 2.2}, how: by class and diameter}
  - {given: {rebar_p: Bp1400, d_sp: 4 mm}, expect: {anchorage.eta_p: 1.8}, how: by class and diameter}
  - {given: {rebar_p: Bp1200, d_sp: 9 mm}, expect: {anchorage.eta_p: 1.8}, how: by class and diameter}
  - {given: {rebar_p: Bp1500, d_sp: 3 mm}, expect: {anchorage.eta_p: 1.7}, how: by class and diameter}
  - {given: {rebar_p: K1500, d_sp: 6 mm}, expect: {anchorage.eta_p: 1.7}, how: by class and diameter}
  - {given: {rebar_p: K1500, d_sp: 8.95 mm}, ask: [anchorage.eta_p], refused: no bond}
  - {given: {rebar_p: Bp1500, d_sp: 3.98 mm}, ask: [anchorage.eta_p], refused: no bond}
  - {given: {rebar_p: Bp1400, d_sp: 3 mm}, ask: [anchorage.eta_p], refused: no bond}
  - {given: {rebar_p: K1400, d_sp: 6 mm}, ask: [anchorage.eta_p], refused: no bond}
  - {given: {d_sp: 12 mm, d_spc: 14 mm}, expect: {anchorage.d_p: 14 mm}, how: the thicker}
  - {given: {d_spc: 10 mm}, expect: {anchorage.d_p: 10 mm}, how: the only one}

  # clause 8.3.32: Anchorage length that a tendon needs
  - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.stress_ratio: 0.1}
    expect: {anchorage.l_an_p: 210 mm}
    how: 15 * 14
  - {given: {anchorage.l_0_an_p: 150 mm, d_sp: 5 mm}, expect: {anchorage.l_an_p: 200 mm}, how: the floor}
  - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_tendon: 1200 mm}
    checks: {anchorage.tendon_length: pass}
  - given: {anchorage.l_0_an_p: 1200 mm, d_sp: 14 mm, R_sp: 695 MPa, A_sp: 308 mm^2, anchorage.l_tendon: 1195 mm}
    checks: {anchorage.tendon_length: fail}

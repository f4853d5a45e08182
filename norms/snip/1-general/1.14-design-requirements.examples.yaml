# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 1.16: Accidental eccentricity
  - from: wall
    given: {length: 300 mm, determinate: false}
    expect: {compression.e_a: 0.833333 mm, compression.e_0: 15 mm}
    how: e_a = 25 / 30; e_0 = 600 / 40
  - from: wall
    without: [M, length]
    given: {l_0: 900 mm, determinate: false}
    expect: {compression.e_0: 1.5 mm}
    how: e_0 = 900 / 600
  - {from: wall, given: {N: 0 kN}, ask: [compression.e_0], refused: "compressed"}
  - from: sheet
    given: {N: 1.25 kN, N_ser: -1.25 kN, N_long: -1.25 kN}
    expect: {axial.negligible: 1.25 kN, axial.counts: false, axial.counts_ser: false, axial.stretched_ser: false}
    how: negligible = 0.05 * 25
  - from: sheet
    given: {N: -1.26 kN, N_ser: -1.26 kN}
    expect: {axial.stretched: true, axial.compressed: false, axial.counts_ser: true, axial.stretched_ser: true}
    how: just past it
  - {from: sheet, given: {N: -1.25 kN}, expect: {axial.counts: false}, how: at the limit}
  - from: sheet
    given: {N: 1.26 kN, N_long: -1.26 kN}
    expect: {axial.compressed: true, axial.counts: true, axial.counts_ser: true}
    how: just past it
  - given: {N: 0 kN, N_ser: 0 kN, N_long: 0 kN}
    expect: {axial.counts: false, axial.counts_ser: false, axial.stretched_ser: false}
    how: no force needs no section

  # clause 1.17: Limits on deflection
  - {from: sheet, given: {length: 7 m}, expect: {deflection.f_ult: 30 mm}, how: "flat, 6 to 7.5 m"}
  - {from: sheet, given: {length: 8 m}, expect: {deflection.f_ult: 32 mm}, how: f_ult = 8000 / 250}
  - from: panel
    given: {deflection.scheme: cantilever_point, length: 1.2 m}
    expect: {deflection.f_ult: 12 mm}
    how: f_ult = 2 * 1200 / 200
  - {from: panel, given: {deflection.f_limit: 12 mm}, expect: {deflection.f_ult: 12 mm}, how: tighter than 3000 / 200}
  - {from: panel, given: {deflection.f_limit: 18 mm}, expect: {deflection.f_ult: 15 mm}, how: f_ult = 3000 / 200}
  - {from: panel, given: {length: 7 m}, expect: {deflection.f_ult: 25 mm}, how: "ribbed, 5 to 10 m"}
  - {from: narrow_rib, given: {length: 12 m}, expect: {deflection.f_ult: 30 mm}, how: f_ult = 12000 / 400}
  - {from: panel, given: {M_ser: 3.8 kN*m, deflection.f: 12 mm}, checks: {deflection: 0.8}, how: deflection = 12 / 15}
  - {from: panel, given: {M_ser: 3.8 kN*m, deflection.f: 18 mm}, checks: {deflection: 1.2}, how: deflection = 18 / 15}
  - {from: panel, checks: {deflection: skipped}}
  - {from: panel, given: {M_ser: 3.8 kN*m, deflection.f: 15 mm}, checks: {deflection: pass}}
  - from: panel
    given: {M_ser: 3.8 kN*m, deflection.f: -4 mm}
    checks: {deflection: 0}
    how: camber is not a deflection
  - {from: panel, given: {M_ser: 0 kN*m}, checks: {deflection: skipped}}

  # clause 1.18: Density
  - {given: {mesh_layers: 1}, expect: {density: 2400 kg/m^3}, how: no less than with two meshes}

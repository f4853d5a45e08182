# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause Ж: Fibre in place of meshes in housing
  - given: {concrete: B25, selection.element: foundation_slab, h: 235 mm, selection.mesh: Q377}
    expect: {selection.dose: 35 kg/m^3}
    warns: [selection.dose]
    how: row 23 cm
  - given: {concrete: B25, selection.element: foundation_slab, h: 300 mm, selection.mesh: Q377}
    expect: {selection.dose: 25 kg/m^3}
    warns: [selection.dose]
    how: row 30 cm
  - given: {concrete: B25, selection.element: inner_wall, h: 240 mm, selection.mesh: Q188}
    expect: {selection.dose: 20 kg/m^3}
    warns: [selection.dose]
    how: row 24 cm
  - given: {concrete: B25, selection.element: outer_wall, h: 240 mm, selection.mesh: Q188}
    expect: {selection.dose: 25 kg/m^3}
    warns: [selection.dose]
    how: row 24 cm
  - given: {concrete: B25, selection.element: inner_wall, h: 200 mm, selection.mesh: Q377, fibre_dose: 35 kg/m^3}
    checks: {selection.mesh_replacement: pass}
    how: on the limit
  - given: {concrete: B25, selection.element: inner_wall, h: 200 mm, selection.mesh: Q377, fibre_dose: 34.825 kg/m^3}
    checks: {selection.mesh_replacement: fail}
    how: just under
  - given: {concrete: B30, selection.element: inner_wall, h: 200 mm, selection.mesh: Q377}
    ask: [selection.dose]
    refused: "B25"
    how: another class

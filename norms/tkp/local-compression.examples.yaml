# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  # clause Rak-scope: What the paper covers
  - {from: bearing_plate, given: {bearing.A_max: 362000 mm^2}, checks: {scope.tested_areas: fail}, how: past the limit}
  - {from: bearing_plate, given: {f_cm: 42.4 MPa}, checks: {scope.tested_strengths: pass}, how: 0.8 * 53}
  - {from: bearing_plate, given: {f_cm: 75.6 MPa}, checks: {scope.tested_strengths: pass}, how: 0.8 * 94.5}
  - {from: bearing_plate, given: {f_cm: 42.2 MPa}, checks: {scope.tested_strengths: fail}, how: past the limit}
  - {from: bearing_plate, given: {f_cm: 76 MPa}, checks: {scope.tested_strengths: fail}, how: past the limit}
  - {from: bearing_plate, without: [bearing.F], checks: {scope.tested_areas: skipped, scope.tested_strengths: skipped}}

  # clause Rak-4: Confinement by the surrounding concrete
  - from: bearing_plate
    given: {f_ctm: 3 MPa}
    expect: {bearing.psi: 0.105}
    how: 3 / 48 is under 0.07, so 0.07 * 1.5
  - from: bearing_plate
    given: {bearing.A_max: 22500 mm^2}
    expect: {bearing.phi: 1}
    how: nothing surrounds the loaded area
  - {from: bearing_plate, given: {bearing.A_max: 22400 mm^2}, ask: [bearing.psi], refused: less than the loaded area}

  # clause Rak-5: Gain in strength
  - from: bearing_plate
    given: {bearing.k_f: 1}
    expect: {bearing.phi: 2.5}
    how: 1 + 12.5 * 0.13125 = 2.64 is over the cap

  # clause Rak-5a: Resistance to local compression
  - {from: bearing_plate, given: {bearing.F: 1300.78125 kN}, checks: {bearing: pass}, how: exactly the resistance}
  - {from: bearing_plate, given: {bearing.F: 1305 kN}, checks: {bearing: fail}, how: just over it}
  - {from: bearing_plate, without: [bearing.F], checks: {bearing: skipped}}
  - from: bearing_plate
    without: [bearing.uniform]
    ask: [bearing.F_ult]
    refused: bearing.uniform
    how: an even load is not taken for granted
  - {from: bearing_plate, given: {bearing.uniform: false}, ask: [bearing.F_ult], refused: even load}

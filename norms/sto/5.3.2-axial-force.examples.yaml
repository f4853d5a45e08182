# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  - {from: lining, given: {N: -15 kN}, expect: {axial.counts: false}, checks: {tension: skipped}, how: on the limit}
  - {from: lining, given: {N: 15.1 kN}, expect: {axial.compressed: true, axial.stretched: false}, how: past it}
  - {from: lining, given: {N: -15.1 kN}, expect: {axial.compressed: false, axial.stretched: true}, how: past it}
  - {given: {N: 0}, expect: {axial.counts: false, axial.counts_long: false}, how: no section is needed}
  - {from: lining, without: [length], given: {N: 0.001 kN, M: 30 kN*m}, checks: {bending: 0.914}, how: as with no force}
  - {from: lining, without: [M], given: {N: -1 kN}, checks: {bending: 0}, how: the force is still answered for}
  - {from: lining, given: {N: 1 kN, l_0: 3 m}, expect: {compression.applies: true}, how: it may still buckle}
  - {from: lining, given: {N: 0, l_0: 3 m}, expect: {compression.applies: false}, how: no force}
  - from: lining
    given: {N_ser: -16 kN, N_long: 16 kN}
    expect: {axial.compressed_ser: false, axial.stretched_ser: true, axial.counts_long: true}
    how: past 15

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 7.3.1: Loads for the deflection
  - from: service_beam
    given: {N_ser: 200 kN}
    expect: {deflection.f_long: 30.2867 mm}
    checks: {deflection.long: skipped}
    how: the same with 144 kN
  - from: service_beam
    given: {deflection.f_long_ult: 30 mm, deflection.f_long: 30 mm}
    checks: {deflection.long: pass}
    how: exactly at the limit
  - from: service_beam
    given: {deflection.f_long_ult: 30 mm, deflection.f_long: -30.1 mm}
    checks: {deflection.long: fail}
    how: a camber counts too

  # clause 7.3.3: When a member counts as cracked
  - from: service_slab
    given: {M_ser: 10.05 kN*m, cracks.M_crc: 12 kN*m}
    expect: {deflection.cracked: true}
    warns: [deflection.cracked]
    how: just past it
  - {from: service_slab, expect: {deflection.cracked: true}, warns: [], how: cracked at the service load}
  - from: service_slab
    without: [M_ser, M_long]
    given: {N_ser: -245 kN}
    expect: {deflection.cracked: true}
    how: 1.2 * 245 is over 292.5

  # clause 7.3.5: Limit on deflection
  - from: service_beam
    without: [deflection.scheme]
    given: {deflection.f: 40 mm}
    checks: {deflection: pass}
    how: exactly at the limit
  - {from: service_beam, given: {deflection.f: -40.2 mm}, checks: {deflection: fail}, how: a camber counts too}
  - from: service_beam
    given: {deflection.scheme: cantilever_point}
    expect: {deflection.f_ult: 80 mm}
    how: 6000 / 75
  - {from: service_beam, given: {deflection.f_limit: 24 mm}, expect: {deflection.f_ult: 24 mm}, how: the lesser limit}
  - {from: service_beam, given: {deflection.f_limit: 50 mm}, expect: {deflection.f_ult: 40 mm}, how: the lesser limit}
  - {from: service_slab, checks: {deflection: skipped}, how: no length}
  - from: service_beam
    without: [deflection.scheme]
    given: {N_ser: 250 kN}
    expect: {deflection.beam: false, deflection.applies: true}
    how: 125 / 0.5
  - from: service_beam
    without: [deflection.scheme]
    given: {N_ser: -249 kN}
    expect: {deflection.beam: true, deflection.applies: true}
  - from: service_beam
    without: [deflection.scheme]
    given: {N_ser: -250 kN}
    expect: {deflection.beam: false, deflection.applies: true}
    how: at 500 mm the force lies well below the bars
  - from: service_beam
    without: [deflection.scheme]
    given: {N_ser: -250 kN, M_ser: 5 kN*m, M_long: 0}
    checks: {deflection: skipped}
    how: a tie whose force lies above its bars
  - {from: service_slab, given: {deflection.scheme: span_point}, expect: {deflection.applies: true}}
  - {from: service_slab, given: {deflection.m: 0.1}, expect: {deflection.applies: true}}
  - {from: service_slab, given: {deflection.f_limit: 20 mm}, expect: {deflection.applies: true}}

  # clause 7.3.6: Deflection from bending
  - from: service_beam
    without: [deflection.scheme]
    expect: {deflection.m: 0.104167}
    how: 5 q l^4 / 384 over q l^4 / 8
  - from: service_beam
    given: {deflection.scheme: span_point}
    expect: {deflection.m: 0.0833333}
    how: Mohr's integral, summed numerically
  - from: service_beam
    given: {deflection.scheme: span_thirds}
    expect: {deflection.m: 0.106481}
    how: Mohr's integral, summed numerically
  - from: service_beam
    given: {deflection.scheme: span_moment}
    expect: {deflection.m: 0.125}
    how: Mohr's integral, summed numerically
  - from: service_beam
    given: {deflection.scheme: cantilever_uniform}
    expect: {deflection.m: 0.25}
    how: Mohr's integral, summed numerically
  - from: service_beam
    given: {deflection.scheme: cantilever_point}
    expect: {deflection.m: 0.333333}
    how: Mohr's integral, summed numerically
  - from: service_beam
    given: {deflection.scheme: cantilever_moment}
    expect: {deflection.m: 0.5}
    how: Mohr's integral, summed numerically
  - from: service_beam
    given: {length: 4.99 m, deflection.curvature: 1e-5}
    ask: [deflection.f]
    warns: [deflection.f]
  - from: service_beam
    given: {length: 5 m, deflection.curvature: 1e-5, deflection.m: 0.1}
    ask: [deflection.f]
    warns: []

# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  - {from: slab, lacks: {shear: [Q], cracks: [M_ser, environment], deflection: [M_ser, length, deflection.scheme]}}
  - {from: beam_in_service, lacks: {}}
  - {from: beam_in_service, given: {N: 1 N, N_ser: 1 N}, lacks: {}, how: a trace of axial force asks for nothing more}
  - {from: beam_in_service, without: [M], lacks: {strength: [M]}}
  - {from: beam_in_service, without: [length], lacks: {deflection: [length]}}
  - {from: beam_in_service, given: {N_ser: -7 kN}, lacks: {strength: [N]}}
  - {from: beam_in_service, given: {N_ser: -6 kN}, lacks: {}}
  - {from: beam_in_service, given: {Q: 162 kN}, lacks: {}}
  - {from: tee_beam, without: [length], given: {M: 0, Q: 0}, lacks: {strength: [length]}}
  - {from: column, given: {Q: 0, N_long: 700 kN}, lacks: {stability: [N_ser], cracks: [M_ser, N_ser, environment]}}
  - {from: column, given: {Q: 0, N_ser: 1000 kN, M_ser: 100 kN*m, environment: dry}, lacks: {cracks: [N_long]}}
  - from: prestressed_panel
    given: {Q: 0, M_ser: 30 kN*m, environment: dry, deflection.scheme: span_uniform}
    lacks: {transfer: [prestress.M, prestress.method, prestress.l_stops], cracks: [M_long]}
  - {from: bearing, lacks: {}}
  - {from: punching, lacks: {strength: [M]}}
  - from: column
    given: {Q: 0, N_ser: 1000 kN, N_long: 0, M_ser: 100 kN*m, environment: dry, deflection.f: 10.1 mm}
    lacks: {deflection: [deflection.scheme]}
    how: 3600 / 150 / 2.4
  - from: column
    given: {Q: 0, N_ser: 1000 kN, N_long: 0, M_ser: 100 kN*m, environment: dry, deflection.f: 9.9 mm}
    lacks: {}

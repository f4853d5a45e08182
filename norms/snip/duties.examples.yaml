# yaml-language-server: $schema=../../schemas/norm.schema.json
examples:
  - {from: panel_in_service, lacks: {}}
  - {from: panel_in_service, without: [Q_ser, Q_long], given: {Q: 7.3 kN}, lacks: {cracks.inclined: [Q_ser]}}
  - {from: panel_in_service, without: [Q], lacks: {shear: [Q]}}
  - {from: panel_in_service, without: [M], lacks: {strength: [M]}}
  - {from: panel_in_service, without: [length], lacks: {strength: [length], deflection: [length]}}
  - {from: panel_in_service, without: [deflection.scheme], lacks: {deflection: [deflection.scheme]}}
  - {from: panel_in_service, given: {N: 0.01 kN, N_ser: 0.01 kN}, lacks: {}}
  - {from: panel_in_service, given: {N_ser: 5 kN}, lacks: {strength: [N], cracks: [N_long]}}
  - {from: sheet, lacks: {shear: [Q], cracks: [environment, M_ser], deflection: [M_ser, length, deflection.scheme]}}
  - {from: sheet, without: [M], lacks: {strength: [M]}}
  - from: sheet
    given: {environment: wet, Q: 0 kN}
    lacks: {deflection: [M_ser, length, deflection.scheme]}
    how: category 1 needs no service load
  - {from: sheet, without: [M], given: {environment: dry, N: -20 kN}, lacks: {cracks: [N_ser]}}
  - {from: wall, given: {environment: wet, Q: 0 kN}, lacks: {cracks: [M_ser, N_ser]}}
  - {from: wall, without: [M], lacks: {}}
  - {from: wall, without: [M], given: {rebar: A240, A_s: Ø4 шаг 200, A_sc: Ø4 шаг 200}, lacks: {strength: [a, a_c]}}
  - from: sheet
    given: {M: 0 kN*m, N: 1 kN, length: 4.5 m}
    lacks: {stability: [l_0]}
    how: even a negligible force may buckle it
  - {from: wall, without: [M, length], lacks: {stability: [length]}}
  - {from: panel, without: [M, Q], given: {N: 30 kN, l_0: 2 m}, lacks: {stability: [compression.l_0_out]}}
  - from: prestressed_panel
    without: [M]
    given: {N: 30 kN, l_0: 4.5 m}
    lacks: {transfer: [prestress.M, steam_cured, prestress.delta_t, prestress.l_stops]}

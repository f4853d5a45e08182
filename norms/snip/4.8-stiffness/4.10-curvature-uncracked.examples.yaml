# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 4.10: Curvature without cracks
  - from: prestressed_panel
    given: {M_ser: -0.5 kN*m}
    expect: {deflection.rho_3: -9.8194e-07 1/mm, deflection.rho_4: -1.99444e-06 1/mm}
    how: turned over, the camber adds to the deflection
  - {given: {humidity: 40 %}, expect: {deflection.phi_b2: 3}, how: "steam-cured, from 40 %"}
  - {given: {humidity: 40 %, steam_cured: false}, expect: {deflection.phi_b2: 2.6}, how: from 40 %}
  - {given: {humidity: 39.8 %, steam_cured: false}, expect: {deflection.phi_b2: 3.9}, how: below 40 %}
  - {from: sheet, expect: {deflection.phi_b2: 4.5, humidity: 0.35}, how: "with no humidity given, the drier band"}
  - from: prestressed_panel
    given: {prestress.e_0p: 0 mm, prestress.P_1: 30 kN, section.A_1: 15000 mm^2, prestress.M: 0.9 kN*m,
            section.z_1: 90 mm, section.I_1: 90000000 mm^4}
    expect: {deflection.eps_b: 0.00046131}
    how: eps_b = (65 + (40 + 1.3 * 150) * (2 - 0.01 * 150) / 28) / 150000
  - from: prestressed_panel
    given: {M_ser: -0.5 kN*m, prestress.M: 0.6 kN*m}
    expect: {deflection.rho_4: -1.69919e-06 1/mm}
    how: the weight at transfer is turned over too

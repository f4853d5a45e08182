# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 6.4.1: The model of inclined sections
  - given: {shape: ring, r_i: 300 mm, r_e: 380 mm}
    expect: {shear.b_w: 112.436 mm}
    how: pi * (380^2 - 300^2) / (2 * 760)

  # clause 6.4.2: The strut between inclined cracks
  - given: {E_f: 190000 MPa, E_b: 24000 MPa, shear.mu_faw: 0.008}
    expect: {shear.phi_w1: 1.3}
    how: 1 + 5 * 7.917 * 0.008 = 1.317, held to 1.3
  - given: {shear.phi_w1: 1.1, shear.phi_b1: 0.8, shear.R_fb: 25 MPa, shape: i_section, b: 100 mm, h: 600 mm,
            b_fc: 400 mm, t_fc: 60 mm, b_ft: 300 mm, t_ft: 40 mm}
    expect: {shear.Q_strut: 330 kN}
    how: 0.3 * 1.1 * 0.8 * 25 * 100 * (600 - 60 - 40)
  - {given: {shear.Q_strut: 330 kN, Q: 330 kN}, checks: {shear.strut: pass}}
  - {given: {shear.Q_strut: 330 kN, Q: 331 kN}, checks: {shear.strut: fail}}
  - {from: shear_web, given: {Q: 0 kN}, checks: {shear.strut: skipped, shear: skipped}}

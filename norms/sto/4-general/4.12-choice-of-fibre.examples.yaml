# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause 4.12: When fibres may replace bars
  - given: {residual_class: 1c, concrete: B40, concrete_kind: heavy}
    checks: {selection.residual_strength: pass}
    how: 1 / 2.1 = 0.476
  - {given: {R_F05_n: 0.845 MPa, concrete: B40}, checks: {selection.residual_strength: pass}, how: 0.845 / 2.1 = 0.402}
  - given: {R_F05_n: 1 MPa, R_fbt_n: 2.5 MPa}
    checks: {selection.residual_strength: fail}
    how: 0.4 is not more than 0.4
  - given: {residual_class: 0.5c, concrete: B40, concrete_kind: heavy}
    checks: {selection.residual_strength: fail}
    how: 0.5 / 2.1 = 0.238
  - {given: {R_F05_n: 0.84 MPa, concrete: B40}, checks: {selection.residual_strength: fail}, how: 0.84 / 2.1 = 0.4}
  - given: {R_F05_n: 1.608 MPa, selection.R_fb_n: 4 MPa}
    checks: {selection.residual_strength: pass}
    how: 1.608 / 4 = 0.402
  - given: {R_F05_n: 1.6 MPa, concrete: B40, selection.R_fb_n: 4 MPa}
    checks: {selection.residual_strength: fail}
    how: 1.6 / 4 = 0.4; the matrix would give 0.76
  - {given: {concrete: B40}, checks: {selection.residual_strength: skipped}, how: does not apply}
  - {given: {residual_class: 3a}, checks: {selection.ductility: pass}, how: 1.5 / 3 = 0.5}
  - {given: {R_F25_n: 1.49 MPa, R_F05_n: 3 MPa}, checks: {selection.ductility: fail}, how: 1.49 / 3 = 0.497}
  - given: {beams.F_L: [17 kN], beams.F_05: [7 kN], beams.R_fb_n: 5 MPa, beams.R_F05_n: 2.01 MPa}
    checks: {acceptance.beams_replace_bars: pass}
    how: 2.01 / 5 = 0.402
  - given: {beams.F_L: [17 kN], beams.F_05: [7 kN], beams.R_fb_n: 5 MPa, beams.R_F05_n: 2 MPa}
    checks: {acceptance.beams_replace_bars: fail}
    how: 0.4 is not more than 0.4
  - given: {beams.F_L: [17 kN], beams.R_fb_n: 5 MPa}
    checks: {acceptance.beams_replace_bars: skipped}
    how: does not apply
  - {given: {beams.R_F05_n: 6 MPa, beams.R_F25_n: 3 MPa}, checks: {acceptance.beams_ductility: pass}, how: 3 / 6 = 0.5}
  - given: {residual_class: 3c, beams.R_F05_n: 6 MPa, beams.R_F25_n: 2.98 MPa}
    checks: {acceptance.beams_ductility: fail, acceptance.residual_strengths: pass}
    how: both strengths are above those of 3c, but 2.98 / 6 = 0.497
  - given: {selection.fibre: S50/0.75/1200, production.method: skip, selection.combined: false}
    expect: {selection.least_dose: 25 kg/m^3}
    how: table 4.2
  - given: {selection.fibre: P48/0.85/640, production.method: pumped, selection.combined: false}
    expect: {selection.least_dose: 5 kg/m^3}
    how: table 4.2
  - given: {selection.fibre: S33/0.75/1200, production.method: sprayed_wet, selection.combined: false}
    expect: {selection.least_dose: 36 kg/m^3}
    how: table 4.2
  - given: {selection.fibre: P54/0.85/640, production.method: precast, selection.combined: true}
    expect: {selection.least_dose: 6 kg/m^3}
    how: table 4.2
  - given: {selection.fibre: S50/0.9/1450, production.method: precast, selection.combined: true}
    expect: {selection.least_dose: 20 kg/m^3}
    how: table 4.2
  - given: {selection.fibre: S50/0.9/1450, production.method: precast, selection.combined: false}
    expect: {selection.least_dose: 45 kg/m^3}
    how: table 4.2
  - given: {production.method: skip, fibre_dose: 30 kg/m^3, selection.fibre: S50/1.0/1100}
    checks: {selection.listed_dose: pass}
    how: meets the limit
  - given: {production.method: skip, fibre_dose: 29.8 kg/m^3, selection.fibre: S50/1.0/1100}
    checks: {selection.listed_dose: fail}
    how: past the limit
  - given: {production.method: skip, fibre_dose: 30 kg/m^3, selection.fibre: S33/0.56/1300}
    checks: {selection.listed_dose: fail}
    how: not listed for cast linings
  - given: {production.method: sprayed_dry, fibre_dose: 30 kg/m^3, selection.fibre: S50/1.0/1100}
    checks: {selection.listed_dose: fail}
    how: not listed for spraying
  - given: {production.method: precast, fibre_dose: 30 kg/m^3, selection.fibre: P48/0.85/640, selection.combined: false}
    checks: {selection.listed_dose: fail}
    how: not listed for segments with no bars

  # clause 4.13: Tensile strength of the fibre
  - given: {fibre_material: polymer, delivery.R_m: 550 MPa}
    checks: {delivery.fibre_strength: pass}
    how: meets the limit
  - given: {fibre_material: steel, delivery.R_m: 700 MPa, delivery.class_confirmed: true}
    checks: {delivery.fibre_strength: pass}
    how: confirmed by tests
  - given: {fibre_material: steel, delivery.R_m: 795 MPa}
    checks: {delivery.fibre_strength: fail}
    how: past the limit
  - given: {fibre_material: polymer, delivery.R_m: 546 MPa}
    checks: {delivery.fibre_strength: fail}
    how: past the limit

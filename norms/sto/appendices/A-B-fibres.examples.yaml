# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause Б.1.3: Service properties of fibre materials
  - given: {fibre_material: steel, scope.T_min: -40 degC}
    checks: {selection.fibre_in_cold: pass}
    how: meets the limit
  - given: {fibre_material: polymer, scope.T_min: -15.1 degC}
    checks: {selection.fibre_in_cold: fail}
    how: past the limit
  - {given: {fibre_material: polymer}, checks: {selection.fibre_in_cold: skipped}, how: does not apply}
  - {given: {fibre_material: steel, mix.mu_f: 0.5 %}, checks: {selection.usual_content: pass}, how: meets the limit}
  - {given: {fibre_material: steel, mix.mu_f: 1.6 %}, checks: {selection.usual_content: pass}, how: meets the limit}
  - given: {fibre_material: steel, fibre_dose: 40 kg/m^3}
    checks: {selection.usual_content: pass}
    how: 40 / 7800 = 0.51 %
  - {given: {fibre_material: steel, mix.mu_f: 0.497 %}, checks: {selection.usual_content: fail}, how: past the limit}
  - {given: {fibre_material: polymer, mix.mu_f: 1.41 %}, checks: {selection.usual_content: fail}, how: past the limit}
  - given: {fibre_material: steel, mix.mu_f: 0.3 %, production.method: skip}
    checks: {selection.usual_content: skipped}
    how: table 4.1 governs
  - {given: {fibre_material: steel}, checks: {selection.usual_content: skipped}, how: does not apply}

# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause В.1.4: Volume of cement paste
  - {given: {concrete_kind: heavy, fibre_dose: 60 kg/m^3}, expect: {mix.mu_fm: 0.025}, how: 60 / 2400}

  # clause В.1.6: Materials for 1 m³
  - given: {concrete_kind: fine_A, mix.mu_fm: 4 %, mix.cement: 600 kg/m^3, mix.sand: 1400 kg/m^3, fibre_dose: 80 kg/m^3}
    checks: {mix.fibre_content: pass}
    how: 0.04 * 2000
  - given: {concrete_kind: fine_A, mix.mu_fm: 4 %, mix.cement: 600 kg/m^3, mix.sand: 1400 kg/m^3,
            fibre_dose: 80.4 kg/m^3}
    checks: {mix.fibre_content: fail}
    how: just over
  - given: {concrete_kind: fine_A, mix.mu_fm: 4 %, mix.cement: 600 kg/m^3, mix.sand: 1400 kg/m^3, mu_fv: 1.1 %}
    checks: {mix.fibre_content: fail}
    how: 80 against 0.011 * 7850 = 86.35
  - given: {concrete_kind: heavy, fibre_dose: 60 kg/m^3, mix.mu_fm: 2.5 %}
    expect: {mix.steel: 60 kg/m^3}
    checks: {mix.fibre_content: skipped}
    how: the design dose
